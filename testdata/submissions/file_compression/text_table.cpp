// The course's way: a static code table, a string of bits cut into bytes, and a look-up for each
// bit. The header is about 9 KB of text, one line for each byte value.
#include "file_compression.hpp"
using namespace std;

struct Node {
    int data;
    long long weight;
    Node *left, *right;
};

static map<int, string> huffmanCodes;

void getCodes(Node* node, string path) {
    if (node->left == NULL) {
        huffmanCodes[node->data] = path;
        return;
    }
    getCodes(node->left, path + "0");
    getCodes(node->right, path + "1");
}

void makeCodes(map<int, long long> counts) {
#ifndef STATIC_TABLE_NOT_CLEARED
    huffmanCodes.clear();
#endif
#ifndef NO_EMPTY_CHECK
    if (counts.empty()) return;
#endif
    vector<Node*> nodes;
    for (auto e : counts) nodes.push_back(new Node{e.first, e.second, NULL, NULL});
    while (nodes.size() > 1) {
        sort(nodes.begin(), nodes.end(), [](Node* a, Node* b) { return a->weight < b->weight; });
        nodes.push_back(new Node{-1, nodes[0]->weight + nodes[1]->weight, nodes[0], nodes[1]});
        nodes.erase(nodes.begin(), nodes.begin() + 2);
    }
#ifdef LONE_CODE_EMPTY
    getCodes(nodes[0], "");
#else
    getCodes(nodes[0], counts.size() == 1 ? "0" : "");
#endif
#ifdef FIXED_LENGTH
    int width = 1, number = 0;
    while ((1u << width) < counts.size()) width++;
    for (auto& e : huffmanCodes) e.second = bitset<8>(number++).to_string().substr(8 - width);
#endif
}

Bytes compress(const Bytes& data) {
    string text(data.begin(), data.end());
#if defined(C_STRING)
    text = text.c_str();
#elif defined(CRLF_BECOMES_LF)
    string converted;
    for (size_t i = 0; i < text.size(); i++)
        if (text[i] != '\r' || text[i + 1] != '\n') converted += text[i];
    text = converted;
#elif defined(READS_WITH_EXTRACTION)
    istringstream in(text);
    text = "";
    for (char c; in >> c;) text += c;
#endif
    map<int, long long> counts;
    for (unsigned char c : text) {
#ifdef LETTERS_ONLY
        if (!isalpha(c)) continue;
#endif
        counts[c]++;
    }
    makeCodes(counts);
    string bits;
    for (unsigned char c : text)
        if (huffmanCodes.count(c)) bits += huffmanCodes[c];

    string out;
    for (int c = 0; c < 256; c++) {
        char line[64];
        snprintf(line, sizeof line, "byte %03d count %012lld code ", c, counts[c]);
        out += line + (huffmanCodes.count(c) ? huffmanCodes[c] : "-") + "\n";
    }
#if defined(BITS_AS_TEXT)
    out += bits;
#else
#if defined(FULL_LAST_BYTE)
    out += (char)(8 - bits.size() % 8);
#elif !defined(LAST_BITS_AS_NUMBER)
    out += (char)((8 - bits.size() % 8) % 8);
#endif
    for (size_t i = 0; i < bits.size(); i += 8) out += (char)stoi(bits.substr(i, 8), NULL, 2);
#endif
    return Bytes(out.begin(), out.end());
}

Bytes decompress(const Bytes& packed) {
    istringstream in(string(packed.begin(), packed.end()));
    map<string, int> symbols;
    for (int c = 0; c < 256; c++) {
        string line;
        getline(in, line);
        string code = line.substr(line.rfind(' ') + 1);
        if (code != "-") symbols[code] = c;
    }

    string bits;
#if defined(BITS_AS_TEXT)
    in >> bits;
#else
#ifndef LAST_BITS_AS_NUMBER
    int spare = in.get();
#endif
    for (int c; (c = in.get()) != EOF;) {
        string group = bitset<8>(c).to_string();
#ifdef LAST_BITS_AS_NUMBER
        if (in.peek() == EOF) group.erase(0, min<size_t>(group.find('1'), 7));
#else
        if (in.peek() == EOF) group.erase(0, spare);
#endif
        bits += group;
    }
#endif

    Bytes data;
    string key;
    for (char bit : bits) {
#if defined(LOOKS_UP_BEFORE_ADDING)
        if (symbols.count(key)) {
            data.push_back(symbols[key]);
            key = "";
        }
        key += bit;
#elif defined(SCANS_TABLE_PER_BIT)
        key += bit;
        for (auto& e : symbols) {
            if (e.first == key) {
                data.push_back(e.second);
                key = "";
                break;
            }
        }
#else
        key += bit;
        if (symbols.count(key)) {
            data.push_back(symbols[key]);
            key = "";
        }
#endif
    }
    return data;
}
