// Model solution. The packed format is
//
//   header    256 counts, one for each byte value: 4 bytes each, high byte first
//   payload   the codes of the data, 8 bits to a byte, high bit first, padded with zeros
//
// Both sides build the same tree from the counts. Their sum is the length of the data, which tells
// decompress where the padding starts. A lone symbol has the empty code: its count says it all.
import java.nio.ByteBuffer;
import java.util.PriorityQueue;

public class FileCompression {
    private static final int BYTE_VALUES = 256;
    private static final int HEADER_BYTES = BYTE_VALUES * Integer.BYTES;

    // Only a leaf has a symbol.
    private record Tree(int weight, int symbol, Tree left, Tree right) implements Comparable<Tree> {
        @Override
        public int compareTo(Tree other) {
            return Integer.compare(weight, other.weight);
        }
    }

    public static byte[] compress(byte[] data) {
        int[] counts = new int[BYTE_VALUES];
        for (byte symbol : data) {
            counts[symbol & 0xFF]++;  // a byte is signed
        }
        String[] codes = new String[BYTE_VALUES];
        long bitCount = data.length == 0 ? 0 : collectCodes(buildTree(counts), "", codes);

        byte[] packed = new byte[HEADER_BYTES + (int) ((bitCount + 7) / 8)];
        ByteBuffer.wrap(packed).asIntBuffer().put(counts);
        long position = HEADER_BYTES * 8L;
        for (byte symbol : data) {
            String code = codes[symbol & 0xFF];
            for (int i = 0; i < code.length(); i++, position++) {
                if (code.charAt(i) == '1') {
                    packed[(int) (position >> 3)] |= maskOf(position);
                }
            }
        }
        return packed;
    }

    public static byte[] decompress(byte[] packed) {
        int[] counts = new int[BYTE_VALUES];
        ByteBuffer.wrap(packed).asIntBuffer().get(counts);
        Tree root = buildTree(counts);

        byte[] data = new byte[root == null ? 0 : root.weight];
        long position = HEADER_BYTES * 8L;
        for (int i = 0; i < data.length; i++) {
            Tree tree = root;
            for (; tree.left != null; position++) {
                boolean isOne = (packed[(int) (position >> 3)] & maskOf(position)) != 0;
                tree = isOne ? tree.right : tree.left;
            }
            data[i] = (byte) tree.symbol;
        }
        return data;
    }

    private static byte maskOf(long position) {
        return (byte) (0x80 >> (position & 7));
    }

    // The same counts always give the same tree, since they enter the heap in the order of the
    // byte values. If all counts are 0, there is no tree.
    private static Tree buildTree(int[] counts) {
        PriorityQueue<Tree> forest = new PriorityQueue<>();
        for (int symbol = 0; symbol < BYTE_VALUES; symbol++) {
            if (counts[symbol] > 0) {
                forest.add(new Tree(counts[symbol], symbol, null, null));
            }
        }
        while (forest.size() > 1) {
            Tree left = forest.poll();
            Tree right = forest.poll();
            forest.add(new Tree(left.weight + right.weight, -1, left, right));
        }
        return forest.poll();
    }

    // `path` spells the way from the root to `tree`. Returns the bits that its symbols will take.
    private static long collectCodes(Tree tree, String path, String[] codes) {
        if (tree.left == null) {
            codes[tree.symbol] = path;
            return (long) tree.weight * path.length();
        }
        return collectCodes(tree.left, path + '0', codes)
                + collectCodes(tree.right, path + '1', codes);
    }
}
