// Given: read it, but do not edit it. The judge compiles against its own copy.

/** A leaf is a node with no children. */
public class Node {
    public long weight = 0;
    public int symbol = -1;  // on a leaf, its index into the weights; ignored on inner nodes
    public Node left = null;
    public Node right = null;

    public Node() {}

    public Node(long weight, int symbol) {
        this(weight, symbol, null, null);
    }

    public Node(long weight, int symbol, Node left, Node right) {
        this.weight = weight;
        this.symbol = symbol;
        this.left = left;
        this.right = right;
    }
}
