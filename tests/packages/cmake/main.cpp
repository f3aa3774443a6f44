#include <iostream>
#include <pensio/engine.hpp>

int main() {
  pensio::Engine engine;
  const pensio::Response response = engine.run("project", R"({"member": {"age": 35, "salary": 30000}})");
  std::cout << response.json << '\n';
  return response.ok ? 0 : 1;
}
