#include "formats/zip.hpp"

#include <array>

#include "formats/input.hpp"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_ZLIB
#define STBI_SUPPORT_ZLIB
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
#define STBI_NO_THREAD_LOCALS
#include <stb/stb_image.h>

namespace pensio {
namespace {

[[noreturn]] void damaged() { throw FormatError("The workbook is damaged or cut short."); }

constexpr std::uint32_t inZip64 = 0xffffffff;

}  // namespace

std::uint32_t crc32Of(std::string_view bytes) {
  static constexpr auto table = [] {
    std::array<std::uint32_t, 256> remainders{};
    for (std::uint32_t byte = 0; byte < 256; ++byte) {
      std::uint32_t value = byte;
      for (int bit = 0; bit < 8; ++bit) value = value >> 1 ^ ((value & 1) != 0 ? 0xedb88320 : 0);
      remainders[byte] = value;
    }
    return remainders;
  }();
  std::uint32_t crc = 0xffffffff;
  for (const char byte : bytes) crc = crc >> 8 ^ table[(crc ^ static_cast<unsigned char>(byte)) & 0xff];
  return ~crc;
}

std::string_view ZipArchive::slice(std::uint64_t offset, std::uint64_t size) const {
  if (offset + size > bytes_.size()) damaged();
  return std::string_view(bytes_).substr(offset, size);
}

std::uint32_t ZipArchive::integer(std::uint64_t offset, int size) const {
  const std::string_view bytes = slice(offset, size);
  std::uint32_t value = 0;
  for (int i = size - 1; i >= 0; --i) value = value << 8 | static_cast<unsigned char>(bytes[i]);
  return value;
}

ZipArchive::ZipArchive(std::string bytes) : bytes_(std::move(bytes)) {
  const std::size_t end = bytes_.rfind("PK\5\6");
  if (end == std::string::npos) damaged();
  std::uint64_t at = integer(end + 16, 4);
  if (at == inZip64) at = integer(std::min(bytes_.rfind("PK\6\6"), bytes_.size()) + 48, 4);
  while (slice(at, 4) == "PK\1\2") {
    if (entries_.size() == 65535) throw FileTooLarge("A workbook may have at most 65,535 parts.");
    Entry entry{integer(at + 8, 2),  integer(at + 10, 2), integer(at + 16, 4),
                integer(at + 20, 4), integer(at + 24, 4), integer(at + 42, 4)};
    const std::string_view path = slice(at + 46, integer(at + 28, 2));
    std::uint64_t extra = at + 46 + path.size();
    const std::uint64_t endOfExtras = extra + integer(at + 30, 2);
    // Some libraries write 64-bit sizes however small the file is.
    for (; extra + 4 <= endOfExtras; extra += 4 + integer(extra + 2, 2)) {
      if (integer(extra, 2) != 1) continue;
      std::uint64_t wide = extra + 4;
      for (std::uint32_t* field : {&entry.size, &entry.packedSize, &entry.offset}) {
        if (*field != inZip64) continue;
        if (integer(wide + 4, 4) == 0) *field = integer(wide, 4);
        wide += 8;
      }
    }
    entries_.emplace(path, entry);
    at = endOfExtras + integer(at + 32, 2);
  }
}

std::string ZipArchive::unpack(const std::string& path) {
  if (!has(path)) damaged();
  const Entry& entry = entries_.at(path);
  if ((entry.flags & 1) != 0) throw FormatError("The workbook is protected by a password. Save it without.");
  unpacked_ += entry.size;
  if (unpacked_ > std::uint64_t{1} << 30)
    throw FileTooLarge("A workbook may unpack to at most 1 GB. Save the table as CSV.");
  const std::uint64_t header = entry.offset;
  const std::uint64_t start = header + 30 + integer(header + 26, 2) + integer(header + 28, 2);
  // stb looks a few bytes past the end of a stream; in an archive something always follows.
  const std::string_view packed = slice(start, std::uint64_t{entry.packedSize} + 8);
  std::string content;
  if (entry.method == 0) {
    content = packed.substr(0, entry.packedSize);
  } else {
    constexpr std::size_t bestRatio = 1032;
    if (entry.method != 8 || entry.size / bestRatio > entry.packedSize) damaged();
    content.resize(entry.size);
    const int size = static_cast<int>(entry.size);
    if (stbi_zlib_decode_noheader_buffer(content.data(), size, packed.data(),
                                         static_cast<int>(packed.size())) != size)
      damaged();
  }
  if (content.size() != entry.size || crc32Of(content) != entry.checksum) damaged();
  return content;
}

}  // namespace pensio
