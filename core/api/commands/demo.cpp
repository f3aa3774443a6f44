#include "api/commands.hpp"
#include "api/demo/kinds.hpp"
#include "api/output.hpp"
#include "api/write.hpp"

namespace pensio {

void commands::demo(const Job& job) {
  const Field request = job.reader.root();
  std::vector<std::string_view> names;
  for (const demo::Kind& kind : demo::kinds) names.push_back(kind.name);
  const std::size_t kind = request["kind"].choice(names);
  const int count = request["count"].integer({1, 1e7});
  job.reader.finish();

  job.progress.expect(count);
  CsvOutput output(job, "");
  const demo::MadeUpFile file = demo::kinds[kind].make(count);
  output.write(file.header + "\n");
  constexpr int rowsBetweenReports = 4096;
  for (int index = 0; index < count; ++index) {
    output.write(file.row(index));
    if ((index + 1) % rowsBetweenReports == 0) job.progress.advance(rowsBetweenReports);
  }
  job.out.text("version", version());
  write(job.out, "warnings", job.reader.warnings());
  job.out.text("note", "These data are made up.");
  output.finish();
}

}  // namespace pensio
