// Who is in a class, and what each handed in.
#pragma once

#include <string>
#include <vector>

#include "grade/listing.hpp"
#include "grade/upload_name.hpp"

namespace judge {

struct Upload {
    Item item;  // under the name that its student gave it
    std::string attempt;
};

struct Student {
    std::string name;  // printable, and unique in the class
    std::string id;
    Platform platform = Platform::plain;
    bool is_late = false;
    std::string folder;           // a safe name for the reports' folder, unique even in any case
    std::vector<Upload> uploads;  // the earliest first
};

struct Roster {
    Platform platform = Platform::plain;
    std::vector<Student> students;    // by name
    std::vector<std::string> strays;  // names at the top that are nobody's work
};

const std::vector<std::string>& layout_names();  // in the order of Platform

// With an empty `layout`, the names tell it. Throws InputError.
Roster make_roster(std::vector<Item> items, const std::string& layout);

}  // namespace judge
