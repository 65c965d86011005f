// This file is a stub for you to fill in. The task is in the exercise's README.md (README.zh.md).
import java.util.*;

public class PrefixCheck {
    // Whether no code is the start of another. Two equal codes are not prefix-free.
    public static boolean isPrefixFree(String[] codes) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }

    // Whether the codes are prefix-free and the sum of weight x length is the least possible.
    public static boolean isOptimal(long[] weights, String[] codes) {
        throw new NotStarted();  // TODO: replace this line with your code.
    }
}
