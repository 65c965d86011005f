// The system calls that a confined process may make (Linux only). Any other returns an error, and
// the program goes on.
#pragma once

namespace judge {

// Compiles the filter for later use. Returns false when this kernel or container refuses filters.
bool prepare_syscall_filter(bool may_fork);

// Applies a prepared filter to the calling process, without allocating.
bool apply_syscall_filter(bool may_fork) noexcept;

}  // namespace judge
