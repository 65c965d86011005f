// Model solution: keep the forest in a heap, and merge its two lightest trees until one is left.
import java.util.PriorityQueue;

public class HuffmanTree {
    public static Node buildHuffmanTree(long[] weights) {
        // Long.compare, since the difference of two weights need not fit in an int.
        PriorityQueue<Node> forest =
                new PriorityQueue<>((a, b) -> Long.compare(a.weight, b.weight));
        for (int i = 0; i < weights.length; i++) {
            forest.add(new Node(weights[i], i));
        }
        while (forest.size() > 1) {
            Node left = forest.poll();
            Node right = forest.poll();
            forest.add(new Node(left.weight + right.weight, -1, left, right));
        }
        return forest.poll();  // null when there were no weights
    }
}
