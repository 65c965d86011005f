// One recursive helper for each sum.
#include "path_length.hpp"
using namespace std;

#ifdef ROOT_AT_DEPTH_ONE
const int ROOT = 1;
#else
const int ROOT = 0;
#endif

#if defined(INT_TOTAL)
typedef int Total;
#elif defined(FLOAT_TOTAL)
typedef float Total;
#else
typedef uint64_t Total;
#endif

bool isLeaf(const Node* p) {
#if defined(ONE_CHILD_IS_LEAF)
    return p->left == NULL || p->right == NULL;
#elif defined(LOOKS_ONLY_LEFT)
    return p->left == NULL;
#else
    return p->left == NULL && p->right == NULL;
#endif
}

uint64_t all(const Node* p, int d) {
    if (p == NULL) return 0;
    return d + all(p->left, d + 1) + all(p->right, d + 1);
}

uint64_t inner(const Node* p, int d) {
    if (p == NULL || isLeaf(p)) return 0;
    return d + inner(p->left, d + 1) + inner(p->right, d + 1);
}

uint64_t outer(const Node* p, int d) {
#ifdef EXTERNAL_COUNTS_NULL_LINKS
    if (p == NULL) return d;
#else
    if (p == NULL) return 0;
    if (isLeaf(p)) return d;
#endif
    return outer(p->left, d + 1) + outer(p->right, d + 1);
}

Total wpl(const Node* p, int d) {
#ifndef ASSUMES_TWO_CHILDREN
    if (p == NULL) return 0;
#endif
#ifdef DEBUG_PRINTS
    cout << "weight " << p->weight << " at depth " << d << endl;
#endif
    if (isLeaf(p)) return p->weight * d;
    uint64_t below = (uint64_t)wpl(p->left, d + 1) + (uint64_t)wpl(p->right, d + 1);
#ifdef INNER_WEIGHTS_INCLUDED
    below += p->weight * d;
#endif
    return below;
}

uint64_t path_length(const Node* root) { return all(root, ROOT); }

uint64_t internal_path_length(const Node* root) {
#ifdef INTERNAL_INCLUDES_LEAVES
    return all(root, ROOT);
#else
    return inner(root, ROOT);
#endif
}

uint64_t external_path_length(const Node* root) { return outer(root, ROOT); }

uint64_t weighted_path_length(const Node* root) {
    if (root == NULL) return 0;
#ifdef LONE_LEAF_COSTS_ITS_WEIGHT
    if (isLeaf(root)) return root->weight;
#endif
    return wpl(root, ROOT);
}

#ifdef DEBUG_PRINTS
int main(int argc, char** argv) {
    Node a{1}, b{3}, root{4, -1, &a, &b};
    printf("%s (%d): %d\n", argv[0], argc, (int)weighted_path_length(&root));
    return 0;
}
#endif
