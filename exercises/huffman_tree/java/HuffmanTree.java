// This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).
import java.util.*;

public class HuffmanTree {
    // A tree with one leaf for each weight and the least possible WPL. No weights give null.
    public static Node buildHuffmanTree(long[] weights) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }
}
