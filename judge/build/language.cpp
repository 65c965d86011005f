#include "build/language.hpp"

#include "build/cpp/cpp_language.hpp"
#include "support/text.hpp"

namespace judge {

const std::vector<const Language*>& all_languages() {
    static const std::vector<const Language*> languages{&cpp_language()};
    return languages;
}

std::string source_line(const Sources& sources, const std::string& file, std::size_t line) {
    for (const SourceFile& source : sources) {
        if (source.name != file) continue;
        const std::vector<std::string> lines = split_lines(source.text);
        if (line >= 1 && line <= lines.size())
            return printable(shorten(trim(lines[line - 1]), 160));
    }
    return "";
}

}  // namespace judge
