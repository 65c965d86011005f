#include <algorithm>
#include <list>

#include "cases/group_reader.hpp"
#include "cases/group_writer.hpp"
#include "catch.hpp"
#include "diagnose/diagnosis.hpp"
#include "exercises/mistake.hpp"
#include "exercises/registry.hpp"
#include "support/messages.hpp"

using namespace judge;

namespace {

void for_each_model(const Exercise& exercise,
                    const std::function<void(const std::string& id, const Model&)>& check) {
    for (const Mistake& mistake : exercise.mistakes()) {
        for (std::size_t number = 0; number < mistake.models.size(); ++number) {
            CAPTURE(exercise.name(), mistake.id, number);
            check(mistake.id, mistake.models[number]);
        }
    }
}

// The trials of the required groups, smallest first.
std::vector<Trial> required_trials(const Exercise& exercise, std::uint64_t seed) {
    std::vector<Trial> trials;
    Random random(seed);
    for (const GroupDraft& draft : exercise.draft_groups(random)) {
        if (!draft.required) continue;
        const Json file = parse_json(write_group(exercise, draft, 0), draft.name);
        for (const Case& item : read_group(exercise, Field(file, draft.name), draft.name).cases)
            trials.insert(trials.end(), item.trials.begin(), item.trials.end());
    }
    std::stable_sort(trials.begin(), trials.end(), [](const Trial& a, const Trial& b) {
        return a.question->size() < b.question->size();
    });
    return trials;
}

// A right program, which is blamed for a failure that it did not have.
class FalseCharge final : public Evidence {
public:
    FalseCharge(const Exercise& exercise, const Trial& trial)
        : right_(model_of([&exercise](const Call& call) { return exercise.solve(call); }, nullptr)),
          trial_(trial),
          outcome_(attempt(*right_.program, trial)) {}

    const Trial& counterexample() const override { return trial_; }
    const Attempt& failure() const override { return outcome_; }
    const Attempt& probe(const QuestionPtr& question) override {
        return probes_.emplace_back(attempt(*right_.program, {question, nullptr}));
    }

private:
    Model right_;
    Trial trial_;
    Attempt outcome_;
    std::list<Attempt> probes_;
};

}  // namespace

TEST_CASE("every mistake has a message") {
    for (const Exercise* exercise : all_exercises()) {
        for (const Mistake& mistake : exercise->mistakes()) {
            CAPTURE(exercise->name(), mistake.id);
            CHECK_NOTHROW(tr("mistake." + mistake.id));
        }
    }
}

TEST_CASE("each model fails its witness, and is diagnosed with its own mistake") {
    for (const Exercise* exercise : all_exercises()) {
        for_each_model(*exercise, [&](const std::string& id, const Model& model) {
            const Attempt made = attempt(*model.program, model.witness);
            CHECK_FALSE(made.passed());
            CHECK(diagnose(*exercise, *model.program, model.witness, made).mistake == id);
        });
    }
}

TEST_CASE("the required groups catch every model, whatever the seed") {
    for (const Exercise* exercise : all_exercises()) {
        for (const std::uint64_t seed : std::vector<std::uint64_t>{shipped_seed, 1, 2, 3, 4}) {
            CAPTURE(seed);
            const std::vector<Trial> trials = required_trials(*exercise, seed);
            for_each_model(*exercise, [&](const std::string& /*id*/, const Model& model) {
                CHECK(std::any_of(trials.begin(), trials.end(), [&](const Trial& trial) {
                    return !attempt(*model.program, trial).passed();
                }));
            });
        }
    }
}

TEST_CASE("the reference answers fit no mistake") {
    for (const Exercise* exercise : all_exercises()) {
        const std::vector<Mistake> mistakes = exercise->mistakes();
        for_each_model(*exercise, [&](const std::string& id, const Model& model) {
            FalseCharge evidence(*exercise, model.witness);
            REQUIRE(evidence.failure().passed());
            for (const Mistake& mistake : mistakes) {
                CAPTURE(id, mistake.id);
                CHECK_FALSE(mistake.fits(evidence));
            }
        });
    }
}
