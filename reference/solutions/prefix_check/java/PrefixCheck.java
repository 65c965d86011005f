// Model solution: sort the codes to find a prefix, and compare their total length with Huffman's.
import java.util.Arrays;
import java.util.PriorityQueue;

public class PrefixCheck {
    public static boolean isPrefixFree(String[] codes) {
        // In dictionary order, the codes that start with a given code come straight after it,
        // so it is enough to compare neighbours.
        String[] sorted = codes.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i].startsWith(sorted[i - 1])) {
                return false;
            }
        }
        return true;
    }

    public static boolean isOptimal(long[] weights, String[] codes) {
        long total = 0;
        for (int i = 0; i < codes.length; i++) {
            total += weights[i] * codes[i].length();
        }
        return isPrefixFree(codes) && total == leastTotalLength(weights);
    }

    // No tree is needed: a merge moves every leaf of both trees one level down, so it adds their
    // total weight to the WPL.
    private static long leastTotalLength(long[] weights) {
        if (weights.length == 1) {
            return weights[0];  // a lone symbol still needs one bit
        }
        PriorityQueue<Long> forest = new PriorityQueue<>();
        for (long weight : weights) {
            forest.add(weight);
        }
        long total = 0;
        while (forest.size() > 1) {
            long merged = forest.poll() + forest.poll();
            forest.add(merged);
            total += merged;
        }
        return total;
    }
}
