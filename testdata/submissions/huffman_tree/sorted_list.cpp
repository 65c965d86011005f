// The forest is a list kept in weight order, as the course draws it.
#include "huffman_tree.hpp"
using namespace std;

bool cmp(Node* a, Node* b) { return a->weight < b->weight; }

void bubbleSort(vector<Node*>& v) {
    for (size_t i = 0; i + 1 < v.size(); i++)
        for (size_t j = 0; j + 1 < v.size() - i; j++)
            if (v[j]->weight > v[j + 1]->weight) swap(v[j], v[j + 1]);
}

Node* build_huffman_tree(const vector<uint64_t>& weights) {
    if (weights.size() == 0) return NULL;
    vector<uint64_t> w = weights;
#ifdef SYMBOL_AFTER_SORT
    sort(w.begin(), w.end());
#endif
    vector<Node*> nodes;
    for (int i = 0; i < (int)w.size(); i++) {
        Node* p = new Node();
#ifdef INT_WEIGHTS
        int value = w[i];
        p->weight = value;
#else
        p->weight = w[i];
#endif
#ifndef SYMBOL_NOT_SET
        p->symbol = i;
#endif
        nodes.push_back(p);
    }
#if defined(MAP_KEYED_BY_WEIGHT)
    map<uint64_t, Node*> ordered;
    for (Node* p : nodes) ordered[p->weight] = p;
    nodes.clear();
    for (auto& entry : ordered) nodes.push_back(entry.second);
#elif !defined(ASSUMES_SORTED)
    sort(nodes.begin(), nodes.end(), cmp);
#endif
#ifdef LONE_LEAF_GETS_PARENT
    if (nodes.size() == 1) return new Node{w[0], -1, nodes[0], NULL};
#endif
    while (nodes.size() > 1) {
        Node* parent = new Node{nodes[0]->weight + nodes[1]->weight, -1, nodes[0], nodes[1]};
        nodes.erase(nodes.begin(), nodes.begin() + 2);
#if defined(BUBBLE_SORT_EVERY_ROUND)
        nodes.push_back(parent);
        bubbleSort(nodes);
#elif defined(FULL_SORT_EVERY_ROUND)
        nodes.push_back(parent);
        sort(nodes.begin(), nodes.end(), cmp);
#elif defined(SUM_APPENDED_LAST)
        nodes.push_back(parent);
#elif defined(SUM_PUT_FIRST)
        nodes.insert(nodes.begin(), parent);
#else
        size_t pos = 0;
        while (pos < nodes.size() && nodes[pos]->weight < parent->weight) pos++;
        nodes.insert(nodes.begin() + pos, parent);
#endif
    }
    return nodes[0];
}

#ifdef VOID_MAIN
void main() {
    Node* root = build_huffman_tree({13, 7, 8, 3, 29, 6, 1});
    cout << root->weight << endl;
    system("pause");
}
#endif
