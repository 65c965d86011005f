// What `huff tree` writes, in each format.
#pragma once

#include "code.hpp"

namespace huff {

Document tree_as_document(const SymbolTable& table, const Code& code, bool with_steps);
std::string tree_as_html(const SymbolTable& table, const Code& code);
std::string tree_as_json(const SymbolTable& table, const Code& code, bool with_steps);
std::string tree_as_csv(const SymbolTable& table, const Code& code);
std::string tree_as_svg(const SymbolTable& table, const Code& code);
std::string tree_as_dot(const SymbolTable& table, const Code& code);

}  // namespace huff
