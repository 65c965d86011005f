// The course's design: a string of bits, cut into bytes, and saved with its table as objects.
import java.io.*;
import java.util.*;

public class FileCompression {
    static final String VARIANT = "";
    static HashMap<Byte, String> codes = new HashMap<>();

    static class Node implements Comparable<Node> {
        Byte data;
        int weight;
        Node left, right;

        public int compareTo(Node o) {
            return weight - o.weight;
        }
    }

    static void getCodes(Node node, String code) {
        if (node.data != null) {
            codes.put(node.data, code);
        } else {
            getCodes(node.left, code + "0");
            getCodes(node.right, code + "1");
        }
    }

    public static byte[] compress(byte[] data) throws IOException {
        codes.clear();
        int[] counts = new int[256];
        for (byte b : data) counts[b & 0xFF]++;
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < 256; i++) {
            Node leaf = new Node();
            leaf.data = (byte) i;
            leaf.weight = counts[i];
            if (counts[i] > 0) nodes.add(leaf);
        }
        boolean lone = nodes.size() == 1 && !VARIANT.equals("NO_LONE_SYMBOL");
        while (nodes.size() > 1) {
            Collections.sort(nodes);
            Node parent = new Node();
            parent.left = nodes.remove(0);
            parent.right = nodes.remove(0);
            parent.weight = parent.left.weight + parent.right.weight;
            nodes.add(parent);
        }
        if (data.length > 0 || VARIANT.equals("NO_EMPTY_INPUT")) getCodes(nodes.get(0), lone ? "0" : "");

        StringBuilder bits = new StringBuilder();
        for (byte b : data) bits.append(codes.get(b));
        byte[] zipped = new byte[(bits.length() + 7) / 8];
        for (int i = 0; i < bits.length(); i += 8)
            zipped[i / 8] = (byte) Integer.parseInt(bits.substring(i, Math.min(i + 8, bits.length())), 2);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ObjectOutputStream out = new ObjectOutputStream(bytes);
        out.writeObject(zipped);
        out.writeObject(codes);
        out.writeInt((bits.length() + 7) % 8 + 1);
        out.close();
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked")
    public static byte[] decompress(byte[] packed) throws Exception {
        ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed));
        byte[] zipped = (byte[]) in.readObject();
        Map<String, Byte> symbols = new HashMap<>();
        for (Map.Entry<Byte, String> e : ((Map<Byte, String>) in.readObject()).entrySet())
            symbols.put(e.getValue(), e.getKey());
        int lastBits = in.readInt();

        StringBuilder bits = new StringBuilder();
        for (int i = 0; i < zipped.length; i++) {
            String eight = Integer.toBinaryString(zipped[i] & 0xFF | 256).substring(1);
            if (i < zipped.length - 1) bits.append(eight);
            else if (VARIANT.equals("LAST_BITS_AS_NUMBER")) bits.append(Integer.toBinaryString(zipped[i] & 0xFF));
            else bits.append(eight.substring(8 - lastBits));
        }
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int start = 0, end = 1; end <= bits.length(); end++) {
            Byte b = symbols.get(bits.substring(start, end));
            if (b != null) {
                data.write(b);
                start = end;
            }
        }
        return data.toByteArray();
    }
}
