#include "exercises/attempt.hpp"

#include "run/failure.hpp"

namespace judge {
namespace {

void record_failure(Attempt& attempt, const Failure& failure) {
    attempt.failure = failure;
    attempt.verdict = verdict_of_failure(failure.kind).value();
    attempt.message = describe(failure, attempt.function);
    attempt.property = property_of_failure(failure.kind);
}

// Runs one process. Returns its results, or none after a failure.
std::vector<Value> run_stage(Attempt& attempt, const Program& program, std::vector<Call> calls,
                             double seconds) {
    Reply reply = program.run(calls, seconds);
    attempt.function = calls.back().function;
    attempt.prints += reply.prints;
    attempt.read_standard_input = attempt.read_standard_input || reply.read_standard_input;
    if (!reply.failure) return std::move(reply.results);
    record_failure(attempt, *reply.failure);
    attempt.failed_calls = std::move(calls);
    return {};
}

void run_and_check(Attempt& attempt, const Program& program, const Trial& trial,
                   double time_share) {
    std::vector<const Question*> questions{trial.question.get()};
    if (trial.before) questions.insert(questions.begin(), trial.before.get());
    std::vector<Call> calls;
    double seconds = 0;
    for (const Question* question : questions) {
        calls.push_back(question->call());
        seconds = std::max(seconds, question->cpu_seconds() * time_share);
    }
    std::vector<Value> results = run_stage(attempt, program, std::move(calls), seconds);
    if (attempt.failure) return;

    std::vector<Call> follow_ups;
    for (std::size_t i = 0; i < questions.size(); ++i) {
        if (auto next = questions[i]->follow_up(results[i])) follow_ups.push_back(std::move(*next));
    }
    attempt.answers.push_back(std::move(results.back()));
    if (!follow_ups.empty()) {
        results = run_stage(attempt, program, std::move(follow_ups), seconds);
        if (attempt.failure) return;
        attempt.answers.push_back(std::move(results.back()));
    }
    if (std::optional<Flaw> flaw = trial.question->check(attempt.answers)) {
        attempt.verdict = Verdict::wrong_answer;
        attempt.property = std::move(flaw->property);
        attempt.message = std::move(flaw->message);
    }
}

}  // namespace

Attempt attempt(const Program& program, const Trial& trial, double time_share) {
    Attempt made;
    try {
        run_and_check(made, program, trial, time_share);
    } catch (const std::bad_variant_access&) {
        record_failure(made, {"garbled", ""});
    }
    return made;
}

}  // namespace judge
