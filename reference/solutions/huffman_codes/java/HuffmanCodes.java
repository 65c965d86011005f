// Model solution: build the Huffman tree, then read each leaf's code off the way down to it.
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

public class HuffmanCodes {
    // Only a leaf has a symbol.
    private record Tree(long weight, byte symbol, Tree left, Tree right) {}

    public static Map<Byte, Long> countFrequencies(byte[] text) {
        Map<Byte, Long> frequencies = new HashMap<>();
        for (byte symbol : text) {
            frequencies.put(symbol, frequencies.getOrDefault(symbol, 0L) + 1);
        }
        return frequencies;
    }

    public static Map<Byte, String> huffmanCodes(Map<Byte, Long> frequencies) {
        PriorityQueue<Tree> forest = new PriorityQueue<>(Comparator.comparingLong(Tree::weight));
        for (Map.Entry<Byte, Long> entry : frequencies.entrySet()) {
            forest.add(new Tree(entry.getValue(), entry.getKey(), null, null));
        }
        while (forest.size() > 1) {
            Tree left = forest.poll();
            Tree right = forest.poll();
            forest.add(new Tree(left.weight + right.weight, (byte) 0, left, right));
        }
        Map<Byte, String> table = new HashMap<>();
        if (!forest.isEmpty()) {
            collectCodes(forest.poll(), "", table);
        }
        return table;
    }

    // `path` spells the way from the root to `tree`: 0 for left, 1 for right.
    private static void collectCodes(Tree tree, String path, Map<Byte, String> table) {
        if (tree.left == null) {
            table.put(tree.symbol, path.isEmpty() ? "0" : path);  // a lone symbol still needs a bit
            return;
        }
        collectCodes(tree.left, path + '0', table);
        collectCodes(tree.right, path + '1', table);
    }
}
