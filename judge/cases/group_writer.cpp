#include "cases/group_writer.hpp"

#include "cases/group_reader.hpp"

namespace judge {

std::string write_group(const Exercise& exercise, const GroupDraft& draft, std::size_t order) {
    Json cases = Json::Array();
    for (const CaseDraft& item : draft.cases) {
        Json json = object({{"name", item.name}});
        if (!item.before.is_null()) json.set("before", item.before);
        json.set("input", item.input);
        const Json expect = expectations_of(read_case(exercise, Field(json, item.name), item.name));
        cases.push(json.set("expect", expect));
    }
    Json file = object(
        {{"version", case_format_version}, {"exercise", exercise.name()}, {"group", draft.name}});
    if (order > 0) file.set("order", order);
    return file.set("points", draft.points)
        .set("required", draft.required)
        .set("hidden", draft.hidden)
        .set("cases", cases)
        .pretty();
}

std::map<fs::path, std::string> write_full_set(const Exercise& exercise, std::uint64_t seed) {
    Random random(seed);
    std::map<fs::path, std::string> files;
    for (const GroupDraft& draft : exercise.draft_groups(random)) {
        std::string text = write_group(exercise, draft, files.size() + 1);
        files.emplace(fs::path(exercise.name()) / (draft.name + ".json"), std::move(text));
    }
    return files;
}

}  // namespace judge
