// Model solution: one walk over the tree, which carries the depth down and adds up on the way.
public class PathLength {
    private static class Sums {
        long internal;
        long external;
        long weighted;

        Sums(Node root) {
            addSubtree(root, 0);
        }

        private void addSubtree(Node node, long depth) {
            if (node == null) {
                return;
            }
            if (node.left == null && node.right == null) {
                external += depth;
                weighted += node.weight * depth;
                return;
            }
            internal += depth;
            addSubtree(node.left, depth + 1);
            addSubtree(node.right, depth + 1);
        }
    }

    public static long pathLength(Node root) {
        Sums sums = new Sums(root);
        return sums.internal + sums.external;  // every node is either a leaf or not
    }

    public static long internalPathLength(Node root) {
        return new Sums(root).internal;
    }

    public static long externalPathLength(Node root) {
        return new Sums(root).external;
    }

    public static long weightedPathLength(Node root) {
        return new Sums(root).weighted;
    }
}
