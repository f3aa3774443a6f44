#include "cli/spooled_file.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <stdexcept>
#include <system_error>
#include <vector>

namespace pensio::cli {
namespace {

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

void check(bool succeeded) {
  if (!succeeded) throw std::runtime_error(std::generic_category().message(errno));
}

/// A new file beside `path`, which is removed again unless it has been renamed.
struct Sibling {
  explicit Sibling(const std::string& path)
      : name(path + ".part" + std::to_string(getpid())), file(std::fopen(name.c_str(), "wbx"), std::fclose) {
    check(file != nullptr);
  }
  Sibling(const Sibling&) = delete;
  Sibling& operator=(const Sibling&) = delete;
  ~Sibling() { unlink(name.c_str()); }

  std::string name;
  File file;
};

class SpooledFile final : public OutputFile {
 public:
  explicit SpooledFile(std::string path) : path_(std::move(path)), spool_(std::tmpfile(), std::fclose) {
    check(spool_ != nullptr);
    if (path_.empty()) return;
    struct stat old {};
    if (lstat(path_.c_str(), &old) == 0) {
      if (!S_ISREG(old.st_mode)) throw std::runtime_error("it is not an ordinary file");
      oldMode_ = old.st_mode & 0777;
    }
    const Sibling trial(path_);  // fail now rather than after the work
  }

  void write(std::string_view text) override {
    check(std::fwrite(text.data(), 1, text.size(), spool_.get()) == text.size());
  }

  void commit() override {
    if (path_.empty()) return copyTo(stdout);
    const Sibling whole(path_);
    // Members' figures stay as private as the file that they replace.
    if (oldMode_ != 0) check(fchmod(fileno(whole.file.get()), oldMode_) == 0);
    copyTo(whole.file.get());
    check(fsync(fileno(whole.file.get())) == 0 && std::rename(whole.name.c_str(), path_.c_str()) == 0);
  }

 private:
  void copyTo(std::FILE* target) {
    check(std::fseek(spool_.get(), 0, SEEK_SET) == 0);
    char chunk[1 << 16];
    while (const std::size_t size = std::fread(chunk, 1, sizeof chunk, spool_.get())) {
      check(std::fwrite(chunk, 1, size, target) == size);
    }
    check(std::ferror(spool_.get()) == 0 && std::fflush(target) == 0);
  }

  std::string path_;
  File spool_;
  mode_t oldMode_ = 0;
};

}  // namespace

std::unique_ptr<OutputFile> spooledFile(const std::string& path) {
  return std::make_unique<SpooledFile>(path);
}

RunOptions filesBeside(const std::string& path) {
  const std::filesystem::path folder = std::filesystem::path(path).parent_path();
  const auto inputs = std::make_shared<std::vector<std::filesystem::path>>(1, path);
  RunOptions options;
  options.openFile = [folder, inputs](const std::string& name) {
    inputs->push_back(folder / name);
    return filesIn(folder)(name);
  };
  options.createFile = [folder, inputs](const std::string& name) -> std::unique_ptr<OutputFile> {
    if (name.empty()) return nullptr;
    for (const std::filesystem::path& input : *inputs) {
      std::error_code ignored;
      if (equivalent(input, folder / name, ignored)) throw std::runtime_error("it is one of the inputs");
    }
    return spooledFile(folder / name);
  };
  return options;
}

}  // namespace pensio::cli
