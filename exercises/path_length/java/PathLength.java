// This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).
import java.util.*;

public class PathLength {
    // The sum of the depths of all nodes. The root has depth 0, and null gives 0.
    public static long pathLength(Node root) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }

    // The sum of the depths of the nodes that are not leaves.
    public static long internalPathLength(Node root) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }

    // The sum of the depths of the leaves.
    public static long externalPathLength(Node root) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }

    // The sum of weight x depth over the leaves (WPL).
    public static long weightedPathLength(Node root) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }
}
