#include "api/commands.hpp"
#include "api/write.hpp"

namespace pensio {

void commands::assumptions(const Job& job) {
  const AssumptionSet set = readAssumptions(job.reader.root()["assumptions"]);
  job.reader.finish();
  writeProvenance(job.out, set, job.reader.warnings());
  write(job.out, "impliedReturns", longRunRates(set.market));
  job.out.value("set", *set.json);
}

}  // namespace pensio
