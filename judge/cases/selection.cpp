#include "cases/selection.hpp"

#include "cases/group_reader.hpp"
#include "support/errors.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace judge {
namespace {

Group alone(const std::string& name, Case item) {
    return {name, 0, true, false, false, {std::move(item)}};
}

}  // namespace

std::vector<Group> groups_for_input(const Exercise& exercise, const std::string& typed,
                                    const std::optional<std::string>& typed_before) {
    Json json = object({{"input", exercise.parse_typed(typed)}});
    if (typed_before) json.set("before", exercise.parse_typed(*typed_before));
    std::vector<Group> groups;
    for (const Trial& trial : read_case(exercise, Field(json, "--input"), "input").trials) {
        groups.push_back(alone(trial.question->function(), {"input", {trial}}));
    }
    return groups;
}

std::vector<Group> groups_for_case(const std::vector<Group>& groups, const std::string& name) {
    std::vector<Group> chosen;
    std::vector<std::string> examples;
    for (const Group& group : groups) {
        if (group.hidden) continue;
        examples.push_back(group.name + '/' + group.cases.front().name);
        for (const Case& item : group.cases) {
            if (name == item.name || name == group.name + '/' + item.name)
                chosen.push_back(alone(group.name, item));
        }
    }
    if (chosen.empty()) throw InputError(tr("usage.unknown-case", name, join(examples, ", ")));
    return chosen;
}

}  // namespace judge
