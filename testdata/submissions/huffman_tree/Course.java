// 课程里的写法：每一轮都把整个森林重新排序。
package com.example.huffman;

import java.util.*;

public class HuffmanTree {
    static final String VARIANT = "";

    public static void main(String[] args) {
        System.out.println(buildHuffmanTree(new long[] {13, 7, 8, 3, 29, 6, 1}).weight);
    }

    static int compare(Node a, Node b) {
        if (VARIANT.equals("COMPARES_BY_SUBTRACTION")) return (int) (a.weight - b.weight);
        return Long.compare(a.weight, b.weight);
    }

    static void bubbleSort(List<Node> nodes) {
        for (int i = 0; i < nodes.size() - 1; i++)
            for (int j = 0; j < nodes.size() - 1 - i; j++)
                if (compare(nodes.get(j), nodes.get(j + 1)) > 0) Collections.swap(nodes, j, j + 1);
    }

    public static Node buildHuffmanTree(long[] weights) {
        if (weights.length == 0) return null;
        List<Node> nodes = new ArrayList<Node>();
        for (int i = 0; i < weights.length; i++) nodes.add(new Node(weights[i], i));
        while (nodes.size() > 1) {
            bubbleSort(nodes);
            Node parent = new Node();
            parent.left = nodes.remove(0);
            parent.right = nodes.remove(0);
            parent.weight = parent.left.weight + parent.right.weight;
            if (VARIANT.equals("SUM_IN_32_BITS")) parent.weight = (int) parent.weight;
            nodes.add(parent);
            System.out.println("nodes = " + nodes.size());
        }
        return nodes.get(0);
    }
}
