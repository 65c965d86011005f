// Model solution: encode by looking up each byte; decode by walking the tree of the codes.
import java.io.ByteArrayOutputStream;
import java.util.Map;

public class EncodeDecode {
    private static class Branch {
        Byte symbol;                           // set where a code ends
        final Branch[] child = new Branch[2];  // where the bits 0 and 1 lead, if anywhere
    }

    public static String encode(byte[] text, Map<Byte, String> table) {
        StringBuilder bits = new StringBuilder();
        for (byte symbol : text) {
            bits.append(table.get(symbol));
        }
        return bits.toString();
    }

    public static byte[] decode(String bits, Map<Byte, String> table) {
        Branch root = buildTree(table);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Branch branch = root;
        for (char bit : bits.toCharArray()) {
            branch = branch.child[bit - '0'];
            if (branch == null) {
                return null;  // no code starts with these bits
            }
            if (branch.symbol != null) {
                text.write(branch.symbol);
                branch = root;
            }
        }
        return branch == root ? text.toByteArray() : null;  // else the bits end inside a code
    }

    private static Branch buildTree(Map<Byte, String> table) {
        Branch root = new Branch();
        for (Map.Entry<Byte, String> entry : table.entrySet()) {
            Branch branch = root;
            for (char bit : entry.getValue().toCharArray()) {
                if (branch.child[bit - '0'] == null) {
                    branch.child[bit - '0'] = new Branch();
                }
                branch = branch.child[bit - '0'];
            }
            branch.symbol = entry.getKey();
        }
        return root;
    }
}
