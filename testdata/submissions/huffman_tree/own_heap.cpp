// A binary heap of its own, in globals. `open` is also the name of a C library function.
#include "huffman_tree.hpp"

std::vector<Node*> open;  // the trees not merged yet; slot 0 is unused
int len;

void push(Node* x)
{
    int i = ++len;
#ifdef RISES_TO_WRONG_PARENT
    for (; i > 2 && open[(i - 1) / 2]->weight > x->weight; i = (i - 1) / 2) open[i] = open[(i - 1) / 2];
#else
    for (; i > 1 && open[i / 2]->weight > x->weight; i /= 2) open[i] = open[i / 2];
#endif
    open[i] = x;
}

Node* pop()
{
    Node* top = open[1];
    Node* x = open[len--];
    int i = 1;
    while (2 * i <= len)
    {
        int child = 2 * i;
#ifdef SKIPS_LAST_CHILD
        if (child + 1 < len && open[child + 1]->weight < open[child]->weight) child++;
#else
        if (child + 1 <= len && open[child + 1]->weight < open[child]->weight) child++;
#endif
#ifndef SINKS_TOO_FAR
        if (x->weight <= open[child]->weight) break;
#endif
        open[i] = open[child];
        i = child;
    }
    open[i] = x;
    return top;
}

Node* build_huffman_tree(const std::vector<std::uint64_t>& weights)
{
    int n = weights.size();
    if (n == 0) return nullptr;
    open.assign(n + 1, nullptr);
    len = 0;
    Node* nodes = (Node*)calloc(2 * n, sizeof(Node));
    for (int i = 0; i < n; i++)
    {
        nodes[i].weight = weights[i];
#ifdef SYMBOL_IN_A_BYTE
        nodes[i].symbol = (unsigned char)i;
#else
        nodes[i].symbol = i;
#endif
        push(nodes + i);
    }
    for (int i = n; i < 2 * n - 1; i++)
    {
        nodes[i].left = pop();
        nodes[i].right = pop();
        nodes[i].weight = nodes[i].left->weight + nodes[i].right->weight;
        push(nodes + i);
    }
    return pop();
}
