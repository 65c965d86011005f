// Builds the right tree, but crashes, hangs, floods or damages it. Up to one weight it behaves.
#include "huffman_tree.hpp"

#include <chrono>
#include <thread>

using namespace std;

int height(Node* node) {
    return 1 + max(height(node->left ? node->left : node), height(node->right ? node->right : node));
}

Node* build_huffman_tree(const vector<uint64_t>& weights) {
    const size_t n = weights.size();
    if (n == 0) return nullptr;
    if (n == 1) return new Node{weights[0], 0};

#ifdef NODES_IN_LOCAL_VECTOR
    vector<Node> nodes(2 * n - 1);
#else
    Node* nodes = new Node[2 * n - 1];
#endif
    multimap<uint64_t, Node*> forest;
    for (size_t i = 0; i < n; i++) {
        nodes[i] = Node{weights[i], (int)i};
        forest.emplace(weights[i], &nodes[i]);
    }
    for (size_t i = n; i < 2 * n - 1; i++) {
        Node* a = forest.extract(forest.begin()).mapped();
        Node* b = forest.extract(forest.begin()).mapped();
#ifdef SHARED_NODE
        b = a;
#endif
        nodes[i] = Node{a->weight + b->weight, -1, a, b};
        forest.emplace(nodes[i].weight, &nodes[i]);
    }
    Node* root = forest.begin()->second;

#if defined(NULL_DEREFERENCE)
    root->weight += nodes[0].left->weight;
#elif defined(CALLS_ABORT)
    abort();
#elif defined(CALLS_EXIT_0)
    exit(0);
#elif defined(UNCAUGHT_EXCEPTION)
    throw runtime_error("the forest is not empty");
#elif defined(INDEX_OUT_OF_RANGE)
    root->weight += weights[n];
#elif defined(DIVISION_BY_ZERO)
    root->weight /= forest.size() - 1;
#elif defined(ENDLESS_RECURSION)
    root->symbol = height(root);
#elif defined(ENDLESS_LOOP)
    for (volatile size_t trees = forest.size(); trees > 0;) trees = forest.size();
#elif defined(SLEEPS_FOREVER)
    while (!forest.empty()) this_thread::sleep_for(chrono::seconds(1));
#elif defined(LOOPS_ON_STDIN)
    while (getchar() != 'q') {}
#elif defined(ENDLESS_ALLOCATION)
    list<vector<Node>> history;
    while (!forest.empty()) history.emplace_back().reserve(100000);
#elif defined(ENDLESS_ALLOCATION_FILLED)
    // Where fresh pages are slow to fill, the time limit may come first.
    list<vector<Node>> history;
    while (!forest.empty()) history.emplace_back(100000);
#elif defined(ENDLESS_COUT)
    // The lines are long, so that the output limit comes well before the time limit.
    while (!forest.empty()) cout << string(2000, '-') << " root " << root->weight << endl;
#elif defined(ENDLESS_COUT_SHORT_LINES)
    // With a flush every few bytes, either limit may come first.
    while (!forest.empty()) cout << "root " << root->weight << endl;
#elif defined(ENDLESS_PRINTF)
    const string rule(200, '-');
    while (!forest.empty()) printf("%s trees %zu\n", rule.c_str(), forest.size());
#elif defined(CYCLE)
    nodes[0].left = nodes[0].right = root;
#elif defined(WILD_CHILD)
    root->right = reinterpret_cast<Node*>(0xCDCDCDCDCDCDCDCDull);
#endif
    return root;
}
