#include "exercises/common/linked_tree.hpp"
#include "exercises/common/weights_question.hpp"
#include "exercises/huffman_tree/exercise.hpp"
#include "support/messages.hpp"

namespace judge {
namespace {

Sketch sketch_weights(const LinkedNodes& nodes) {
    return sketch_nodes(nodes, [](const LinkedNode& node) {
        return SketchNode{std::to_string(node.number),
                          node.is_leaf() ? fmt::format("[{}]", node.label) : ""};
    });
}

class TreeQuestion final : public WeightsQuestion<TreeQuestion> {
public:
    using WeightsQuestion::WeightsQuestion;

    std::string function() const override { return "build_huffman_tree"; }

    std::optional<Flaw> check(const Answers& answers) const override {
        const auto& nodes = std::get<LinkedNodes>(answers.front());
        const Walk walk = walk_full_tree(nodes);
        if (auto flaw = check_full_tree(nodes, walk, size(), {"symbol", "weight"})) return flaw;
        for (const std::int32_t at : walk.order) {
            const LinkedNode& node = nodes[at];
            if (node.is_leaf() && node.number != weights_[node.label]) {
                return Flaw{"leaves",
                            tr("flaw.leaf-weight", node.label, node.number, weights_[node.label])};
            }
        }
        // From the bottom up, so that the witness is the first sum that went wrong.
        for (auto at = walk.order.rbegin(); at != walk.order.rend(); ++at) {
            const LinkedNode& node = nodes[*at];
            if (node.is_leaf()) continue;
            const Weight left = nodes[node.left].number;
            const Weight right = nodes[node.right].number;
            if (node.number != left + right) {
                return Flaw{"weight-sums",
                            tr("flaw.weight-sum", node.number, left, right, left + right)};
            }
        }
        const WideWeight wpl = wide_wpl(weights_, leaf_depths(nodes, walk, size()));
        if (wpl == minimal_wpl_) return std::nullopt;
        return Flaw{"minimal-wpl", tr("flaw.tree-not-minimal", wpl, minimal_wpl_)};
    }

    Exhibit illustrate(const Answers& answers) const override {
        if (size() > max_drawn) return {};
        const auto depths = leaf_depths_if_sound(answers.front(), size());
        return {{{depths ? tr("figure.your-tree-wpl", wide_wpl(weights_, *depths))
                         : tr("figure.your-tree"),
                  sketch_weights(std::get<LinkedNodes>(answers.front()))},
                 {tr("figure.optimal-tree-wpl", minimal_wpl_),
                  sketch_weights(link_nodes(huffman::construct(weights_).tree))}},
                {},
                {tr("figure.tree-legend")}};
    }
};

}  // namespace

QuestionPtr tree_question(Weights weights) {
    return std::make_shared<TreeQuestion>(std::move(weights));
}

std::vector<QuestionPtr> HuffmanTree::read(const Field& input) const {
    input.allow_keys({"weights", "generate", "function"});
    return {tree_question(read_weights(input, 0))};
}

Json HuffmanTree::parse_typed(const std::string& typed) const {
    return weights_input(parse_typed_weights(typed));
}

Value HuffmanTree::solve(const Call& call) const {
    return link_nodes(huffman::construct(call.argument<Weights>()).tree);
}

}  // namespace judge
