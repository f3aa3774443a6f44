#include "api/commands.hpp"
#include "api/experience/result.hpp"
#include "api/read/life_tables.hpp"
#include "api/write.hpp"

namespace pensio {

void commands::experience(const Job& job) {
  namespace model = pensio::experience;
  const Field field = job.reader.root();
  job.progress.expect(1);
  const model::Request request = model::readRequest(field, job.progress);
  job.reader.finish();
  const model::Study study = model::study(field, request, job.progress);

  job.out.text("version", version());
  write(job.out, "warnings", job.reader.warnings());
  job.reader.echo(job.out, "inputs");
  // The result's tables must stand on their own, wherever they are used.
  const bool ofSet = !field["mortality"].given();
  JsonValue standard = ofSet ? (*request.set.json)["mortality"] : field["mortality"].json();
  if (namesFiles(standard))
    standard = withoutFiles(ofSet ? field["assumptions"]["mortality"] : field["mortality"]);
  job.reader.finish();
  model::writeResult(job.out, request, study, standard);
  if (request.listMembers) job.out.text("csv", model::memberList(request, study, job.progress));
}

}  // namespace pensio
