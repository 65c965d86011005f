// Model solution. An outcome costs as many comparisons as its leaf is deep, so the best shape is
// a Huffman tree. Its leaves then take their ranges of draws in turn, from left to right.
import java.util.Comparator;
import java.util.PriorityQueue;

public class WeightedRandom {
    // A Decision has no weight of its own, so the forest keeps one beside each root.
    private record Tree(long weight, Decision root) {}

    public static Decision buildSampler(long[] weights) {
        PriorityQueue<Tree> forest = new PriorityQueue<>(Comparator.comparingLong(Tree::weight));
        for (int i = 0; i < weights.length; i++) {
            forest.add(new Tree(weights[i], new Decision(0, i, null, null)));
        }
        while (forest.size() > 1) {
            Tree first = forest.poll();
            Tree second = forest.poll();
            Decision parent = new Decision(0, -1, first.root, second.root);
            forest.add(new Tree(first.weight + second.weight, parent));
        }
        Decision root = forest.poll().root;
        setThresholds(root, 0, weights);
        return root;
    }

    // Gives the leaves under `node` the draws from `start` on, and returns the first one left over.
    private static long setThresholds(Decision node, long start, long[] weights) {
        if (node.below == null) {
            return start + weights[node.outcome];
        }
        node.threshold = setThresholds(node.below, start, weights);
        return setThresholds(node.otherwise, node.threshold, weights);
    }
}
