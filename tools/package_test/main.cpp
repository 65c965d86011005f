#include <huffman/construction.hpp>
#include <huffman/huf.hpp>

int main() {
    const huffman::Bytes data{1, 2, 2, 3, 3, 3};
    const bool works = huffman::minimal_wpl({1, 3, 5, 7}) == 29 &&
                       huffman::decompress(huffman::compress(data)) == data;
    return works ? 0 : 1;
}
