import java.util.*;

public class HuffmanCodes {
    static final String VARIANT = "";
    static Map<Byte, String> codes = new HashMap<>();

    public static Map<Byte, Integer> countFrequencies(byte[] text) {
        Map<Byte, Integer> counts = new HashMap<>();
        for (byte b : text) {
            if (VARIANT.equals("LETTERS_ONLY") && !Character.isLetter(b)) continue;
            counts.put(b, counts.containsKey(b) ? counts.get(b) + 1 : 1);
        }
        return counts;
    }

    public static Map<Byte, String> huffmanCodes(Map<Byte, Long> frequencies) {
        if (!VARIANT.equals("TABLE_NEVER_CLEARED")) codes.clear();
        List<Node> nodes = new ArrayList<>();
        for (Byte b : frequencies.keySet()) nodes.add(new Node(b, frequencies.get(b)));
        while (nodes.size() > 1) {
            Collections.sort(nodes);
            Node parent = new Node(null, nodes.get(0).weight + nodes.get(1).weight);
            parent.left = nodes.remove(0);
            parent.right = nodes.remove(0);
            nodes.add(parent);
        }
        if (!nodes.isEmpty()) huffmanCodes(nodes.get(0), frequencies.size() == 1 ? "0" : "");
        return codes;
    }

    static void huffmanCodes(Node node, String code) {
        if (node.data != null) {
            codes.put(node.data, code);
        } else {
            huffmanCodes(node.left, code + "0");
            huffmanCodes(node.right, code + "1");
        }
    }
}

class Node implements Comparable<Node> {
    Byte data;
    long weight;
    Node left, right;

    Node(Byte data, long weight) {
        this.data = data;
        this.weight = weight;
    }

    public int compareTo(Node o) {
        return Long.compare(weight, o.weight);
    }
}
