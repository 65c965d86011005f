#include "huff0.hpp"

#include <zstd.h>

#include <algorithm>
#include <stdexcept>

// libzstd.a exports these, but installs no header for them. They are from lib/common/huf.h.
static_assert(ZSTD_VERSION_NUMBER >= 10504, "Huff0 took other arguments before zstd 1.5.4");
extern "C" {
std::size_t HUF_compress4X_repeat(void* out, std::size_t room, const void* data, std::size_t size,
                                  unsigned max_symbol, unsigned table_log, void* workspace,
                                  std::size_t workspace_size, void* old_table, int* repeat,
                                  int flags);
std::size_t HUF_decompress4X_hufOnly_wksp(std::uint32_t* table, void* out, std::size_t size,
                                          const void* packed, std::size_t packed_size,
                                          void* workspace, std::size_t workspace_size, int flags);
}

namespace {

constexpr std::size_t block_size = std::size_t{128} * 1024;
constexpr std::size_t workspace_size = std::size_t{16} * 1024;
constexpr unsigned encode_table_log = 11;
constexpr unsigned decode_table_log = 12;

std::size_t checked(std::size_t result) {
    if (ZSTD_isError(result) != 0) throw std::runtime_error(ZSTD_getErrorName(result));
    return result;
}

}  // namespace

Huff0::Huff0(std::span<const std::uint8_t> data)
    : data_(data),
      packed_(data.size() + 2 * block_size),  // with less room, it takes a slower loop
      workspace_(workspace_size / sizeof(std::uint64_t)),
      table_(1 + (1U << decode_table_log)) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("bmi2")) flags_ = 1;  // HUF_flags_bmi2
#endif
}

std::size_t Huff0::compress() {
    sizes_.clear();
    std::size_t total = 0;
    for (std::size_t at = 0; at < data_.size(); at += block_size) {
        const std::size_t size = std::min(block_size, data_.size() - at);
        std::size_t packed_size = checked(HUF_compress4X_repeat(
            &packed_[total], packed_.size() - total, &data_[at], size, 255, encode_table_log,
            workspace_.data(), workspace_size, nullptr, nullptr, flags_));
        if (packed_size == 0) {
            std::copy_n(&data_[at], size, &packed_[total]);
            packed_size = size;
        }
        sizes_.push_back(packed_size);
        total += packed_size;
    }
    return total;
}

void Huff0::decompress(std::span<std::uint8_t> out) {
    const std::uint8_t* packed = packed_.data();
    for (const std::size_t packed_size : sizes_) {
        const std::size_t size = std::min(block_size, out.size());
        if (packed_size == size) {
            std::copy_n(packed, size, out.data());
        } else if (packed_size == 1) {
            std::fill_n(out.data(), size, *packed);
        } else {
            table_[0] = decode_table_log * 0x01000001U;  // an empty table's description
            checked(HUF_decompress4X_hufOnly_wksp(table_.data(), out.data(), size, packed,
                                                  packed_size, workspace_.data(), workspace_size,
                                                  flags_));
        }
        packed += packed_size;
        out = out.subspan(size);
    }
}
