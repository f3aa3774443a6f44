#include "api/commands.hpp"
#include "api/read/files.hpp"
#include "api/survival/study.hpp"
#include "api/write.hpp"

namespace pensio {

void commands::survival(const Job& job) try {
  namespace model = pensio::survival;
  const Field root = job.reader.root();
  job.progress.expect(1);
  const model::Request request = model::readRequest(job.reader, job.progress);
  const model::Study study = model::carryOut(request, baseNameOf(root["records"]), job.progress);
  model::warnOf(root, study);

  job.out.text("version", version());
  write(job.out, "warnings", job.reader.warnings());
  job.out.text("name", study.name);
  model::writeFit(job.out, study);
  model::writeChecks(job.out, study);
  model::writeProfiles(job.out, study);
  model::writeExploration(job.out, study);
} catch (const NotFinite&) {
  refuse("/records", "cannotFit",
         "On these records the model's force of mortality overflows. Use a simpler law or fewer terms.");
}

}  // namespace pensio
