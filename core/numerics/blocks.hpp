// Scenarios come in blocks of 32: sixteen, then their mirror images. Blocks are dealt in turn to ten
// independently randomised batches, whose disagreement measures the Monte Carlo error.
#pragma once

namespace pensio {

inline constexpr int pairsPerBlock = 16;
inline constexpr int blockSize = 2 * pairsPerBlock;
inline constexpr int batchCount = 10;

constexpr int blocksFor(int scenarios) { return (scenarios + blockSize - 1) / blockSize; }

}  // namespace pensio
