// huf-benchmark [FILE]...: the tuned codec beside Huff0, in memory on one thread, as Markdown.
#include <algorithm>
#include <bit>
#include <cstdio>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iterator>
#include <stdexcept>
#include <string>

#include "huff0.hpp"
#include "huffman/codes.hpp"
#include "huffman/fast_huf.hpp"
#include "huffman/random.hpp"

namespace {

using namespace huffman;

struct Sample {
    std::string name;
    Bytes data;
};

Sample read_sample(const std::filesystem::path& path) {
    std::ifstream file(path, std::ios::binary);
    Bytes data{std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>()};
    if (data.empty()) throw std::runtime_error(path.string() + " is empty or cannot be read");
    return {path.filename().string(), std::move(data)};
}

Sample make_sample(const std::string& name, std::uint64_t (*draw)(Random&)) {
    Random random(1);
    Bytes data(std::size_t{1} << 20U);
    for (std::uint8_t& byte : data) byte = static_cast<std::uint8_t>(draw(random));
    return {name, std::move(data)};
}

double thread_seconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

// In GB/s. The contenders take turns in short rounds and each keeps its best, so that other work on
// the machine counts against neither.
std::array<double, 2> race(std::size_t size,
                           const std::array<std::function<void()>, 2>& contenders) {
    constexpr int rounds = 40;
    const std::size_t repeats = 1 + 1'000'000 / size;
    std::array<double, 2> best{};
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < contenders.size(); ++i) {
            const double start = thread_seconds();
            for (std::size_t repeat = 0; repeat < repeats; ++repeat) contenders[i]();
            best[i] = std::max(
                best[i], static_cast<double>(size * repeats) / 1e9 / (thread_seconds() - start));
        }
    }
    return best;
}

void print_speeds(const Sample& sample, const fast::Options& options) {
    const Bytes& data = sample.data;
    Huff0 huff0(data);
    Bytes packed(fast::compress_bound(data.size()));
    Bytes ours(data.size());
    Bytes theirs(data.size());
    std::size_t size = 0;
    const auto packing = race(data.size(), {[&] { size = fast::compress(data, packed, options); },
                                            [&] { huff0.compress(); }});
    packed.resize(size);
    const auto unpacking = race(data.size(), {[&] { fast::decompress(packed, ours, options); },
                                              [&] { huff0.decompress(theirs); }});
    if (ours != data || theirs != data)
        throw std::runtime_error(sample.name + " came back changed");

    std::printf("| %s |", sample.name.c_str());
    for (const auto& [speed, rival] : {packing, unpacking}) {
        std::printf(" %.2f | %.2f | %.2f |", speed, rival, speed / rival);
    }
    std::printf("\n");
}

void print_sizes(const Sample& sample) {
    Weights counts(256, 0);
    for (const std::uint8_t byte : sample.data) ++counts[byte];
    std::erase(counts, Weight{0});
    const auto optimal = static_cast<std::size_t>((minimal_bits(counts) + 7) / 8);
    Bytes packed(fast::compress_bound(sample.data.size()));
    const std::size_t size = fast::compress(sample.data, packed);
    std::printf("| %s | %zu | %zu | %zu | %+.1f %% | %zu |\n", sample.name.c_str(),
                sample.data.size(), optimal, size,
                100.0 * static_cast<double>(size) / static_cast<double>(optimal) - 100,
                Huff0(sample.data).compress());
}

}  // namespace

int main(int argc, char** argv) try {
    std::vector<Sample> samples;
    for (int i = 1; i < argc; ++i) samples.push_back(read_sample(argv[i]));
    samples.push_back(make_sample(
        "skewed", [](Random& random) -> std::uint64_t { return std::countr_zero(random.next()); }));
    samples.push_back(make_sample("flat", [](Random& random) { return random.below(100); }));
    samples.push_back(make_sample("noise", [](Random& random) { return random.next(); }));

    std::puts("| Data | Bytes | Optimal payload | .huf | Difference | Huff0 |\n|-|-:|-:|-:|-:|-:|");
    for (const Sample& sample : samples) print_sizes(sample);
    for (const fast::Instructions instructions : fast::supported_instructions()) {
        std::printf(
            "\n| %s, GB/s | Compress | Huff0 | Ratio | Decompress | Huff0 | Ratio "
            "|\n|-|-:|-:|-:|-:|-:|-:|\n",
            std::string(fast::name_of(instructions)).c_str());
        for (const Sample& sample : samples) print_speeds(sample, {.instructions = instructions});
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "huf-benchmark: %s\n", error.what());
    return 2;
}
