#include "api/files.hpp"

#include <cerrno>
#include <stdexcept>
#include <system_error>

namespace pensio {
namespace {

[[noreturn]] void throwCause() { throw std::runtime_error(std::generic_category().message(errno)); }

}  // namespace

FileReader readerOf(std::FILE* file) {
  return [file](char* buffer, std::size_t size) {
    const std::size_t count = std::fread(buffer, 1, size, file);
    if (std::ferror(file) != 0) throwCause();
    return count;
  };
}

FileOpener filesIn(const std::string& folder) {
  return [folder](const std::string& name) -> FileReader {
    if (name.find('\0') != std::string::npos) throw std::runtime_error("the name holds a zero byte");
    const std::string path = folder.empty() || name.starts_with('/') ? name : folder + "/" + name;
    std::FILE* opened = std::fopen(path.c_str(), "rb");
    if (opened == nullptr) throwCause();
    return [file = std::shared_ptr<std::FILE>(opened, std::fclose), read = readerOf(opened)](
               char* buffer, std::size_t size) { return read(buffer, size); };
  };
}

}  // namespace pensio
