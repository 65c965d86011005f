// Given: read it, but do not edit it. The judge compiles against its own copy.

/** A leaf has no children, and names an outcome. An inner node has both, and compares once. */
public class Decision {
    public long threshold = 0;
    public int outcome = -1;           // on a leaf, its index into the weights
    public Decision below = null;      // where a draw goes if draw < threshold
    public Decision otherwise = null;  // where it goes if not

    public Decision() {}

    public Decision(long threshold, int outcome, Decision below, Decision otherwise) {
        this.threshold = threshold;
        this.outcome = outcome;
        this.below = below;
        this.otherwise = otherwise;
    }
}
