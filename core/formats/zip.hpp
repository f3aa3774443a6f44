#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace pensio {

/// Throws FormatError.
class ZipArchive {
 public:
  explicit ZipArchive(std::string bytes);

  [[nodiscard]] bool has(const std::string& path) const { return entries_.count(path) > 0; }
  /// Refuses once more than 1 GB has been unpacked in all.
  std::string unpack(const std::string& path);

 private:
  struct Entry {
    std::uint32_t flags, method, checksum, packedSize, size, offset;
  };

  [[nodiscard]] std::string_view slice(std::uint64_t offset, std::uint64_t size) const;
  [[nodiscard]] std::uint32_t integer(std::uint64_t offset, int size) const;

  std::string bytes_;
  std::map<std::string, Entry> entries_;
  std::uint64_t unpacked_ = 0;
};

std::uint32_t crc32Of(std::string_view bytes);

}  // namespace pensio
