// Linked nodes in a priority queue; the codes are read from the root down.
#include "huffman_codes.hpp"
using namespace std;

struct Node {
    unsigned char ch;
#ifdef WEIGHTS_IN_32_BITS
    unsigned freq;
#else
    uint64_t freq;
#endif
    Node *left, *right;
};

struct Compare {
#ifdef LARGEST_FIRST
    bool operator()(Node* a, Node* b) { return a->freq < b->freq; }
#else
    bool operator()(Node* a, Node* b) { return a->freq > b->freq; }
#endif
};

#ifdef DOLLAR_MARKS_INNER_NODES
const unsigned char INNER = '$';
#else
const unsigned char INNER = '\0';
#endif

CodeTable codes;

Frequencies count_frequencies(const string& text) {
    Frequencies freq;
#if defined(READS_BY_WORD)
    istringstream in(text);
    for (string word; in >> word;)
        for (char c : word) freq[c]++;
#elif defined(COUNTS_END_OF_FILE)
    istringstream in(text);
    while (!in.eof()) freq[in.get()]++;
#elif defined(STOPS_AT_NUL)
    for (int i = 0; text[i] != '\0'; i++) freq[text[i]]++;
#elif defined(LETTERS_ONLY)
    for (char c : text)
        if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) freq[c]++;
#else
    for (char c : text) freq[c]++;
#endif
    return freq;
}

void storeCodes(Node* root, string code) {
    if (root == nullptr) return;
#if defined(DOLLAR_MARKS_INNER_NODES) || defined(NUL_MARKS_INNER_NODES)
    if (root->ch != INNER) codes[root->ch] = code;
#else
    if (!root->left && !root->right) codes[root->ch] = code;
#endif
#ifdef LEFT_IS_ONE
    storeCodes(root->left, code + "1");
    storeCodes(root->right, code + "0");
#else
    storeCodes(root->left, code + "0");
    storeCodes(root->right, code + "1");
#endif
}

CodeTable huffman_codes(const Frequencies& frequencies) {
#ifndef TABLE_NOT_CLEARED
    codes.clear();
#endif
#ifndef NO_EMPTY_CHECK
    if (frequencies.empty()) return {};
#endif
#if defined(LEFT_IS_ONE)
    if (frequencies.size() == 1) return {{frequencies.begin()->first, "1"}};
#elif !defined(LONE_CODE_EMPTY)
    if (frequencies.size() == 1) return {{frequencies.begin()->first, "0"}};
#endif
    priority_queue<Node*, vector<Node*>, Compare> pq;
    for (auto p : frequencies) {
        Node* leaf = new Node{p.first, 0, nullptr, nullptr};
        leaf->freq = p.second;
        pq.push(leaf);
    }
    while (pq.size() > 1) {
        Node* l = pq.top(); pq.pop();
        Node* r = pq.top(); pq.pop();
        pq.push(new Node{INNER, l->freq + r->freq, l, r});
    }
#ifdef ROOT_GETS_A_BIT
    storeCodes(pq.top(), "0");
#else
    storeCodes(pq.top(), "");
#endif
#ifdef DEBUG_PRINTS
    for (auto p : codes) cout << p.first << ": " << p.second << endl;  // raw bytes, not UTF-8
    fprintf(stderr, "%zu codes\n", codes.size());
#endif
    return codes;
}

#ifdef DEBUG_PRINTS
int main() {
    string line;
    getline(cin, line);
    huffman_codes(count_frequencies(line));
    return 0;
}
#endif
