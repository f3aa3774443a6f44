// The build lists the files of api/commands. Each defines the function of its own name.
#pragma once

#include "api/dispatch.hpp"

namespace pensio {

namespace commands {
#define PENSIO_COMMAND(name) void name(const Job& job);
#include "command_list.inc"
#undef PENSIO_COMMAND
}  // namespace commands

inline constexpr Command allCommands[] = {
#define PENSIO_COMMAND(name) {#name, commands::name},
#include "command_list.inc"
#undef PENSIO_COMMAND
};

}  // namespace pensio
