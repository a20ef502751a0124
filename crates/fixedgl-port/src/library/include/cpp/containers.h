/* Containers, and the algorithms on them. An iterator is a pointer. */

//// vector
#include <iterator>
namespace std {
/* Naming a value twice makes it work out once, even where its copy is made for each item. */
#define __copy_of(value) Item(((void)value, value))
template <class Item> class vector;
template <class Item> __port void insert_items(vector<Item> &items, size_t index, const Item *added, size_t count) {
    for (size_t i = 0; i < count; i++) items.__insert(index + i, added[i]);
}
template <class Item> __port bool same_items(const vector<Item> &one, const vector<Item> &other) {
    if (one.size() != other.size()) return false;
    for (size_t i = 0; i < one.size(); i++) if (!(one[i] == other[i])) return false;
    return true;
}
template <class Item> struct backwards {
    Item *after;
    Item &operator*() const { return after[-1]; }
    Item *operator->() const { return after - 1; }
    backwards &operator++() { after--; return *this; }
    backwards operator++(int) { return backwards{after--}; }
    bool operator==(const backwards &other) const { return after == other.after; }
    bool operator!=(const backwards &other) const { return after != other.after; }
};
template <class Item> class vector {
    Item *__items;
    static vector __made(size_t, Item) __rust("(0..$0).map(|_| $1).collect::<Vec<_>>()") __plain("vec![$1; $0]")
        __heap("cpp::vector::from_fn($0, || $1)");
    void __resize(size_t, Item) __rust("$0.resize_with($1, || $2)") __plain("$0.resize($1, $2)")
        __heap("cpp::vector::resize_with($0, $1, || $2)");
    void __push(Item) __rust("$0.push($1)") __heap("cpp::vector::push($0, $1)");
    void __pop() __rust("$0.pop()") __heap("cpp::vector::pop($0)");
    void __clear() __rust("$0.clear()") __heap("cpp::vector::clear($0)");
    void __remove(size_t, size_t) __rust("$0.drain($1..$2)") __heap("cpp::vector::drain($0, $1, $2)");
    void __destroy(size_t first, size_t end) __rust("@destroy") __heap("@destroy");
  public:
    void __insert(size_t, Item) __rust("$0.insert($1, $2)") __heap("cpp::vector::insert($0, $1, $2)");
    void __remove(size_t) __rust("$0.remove($1)") __heap("cpp::vector::remove($0, $1)");
    typedef Item value_type, *iterator, &reference;
    typedef backwards<Item> reverse_iterator, const_reverse_iterator;
    typedef const Item *const_iterator, &const_reference;
    typedef size_t size_type;
    typedef ptrdiff_t difference_type;
    vector();
    vector(const vector &);
    ~vector();
    vector &operator=(const vector &);
    vector(initializer_list<Item>);
    explicit vector(size_t count) { *this = __made(count, Item()); }
    vector(size_t count, const Item &value) { *this = __made(count, __copy_of(value)); }
    template <class Other> vector(Other *first, Other *last) { insert(end(), first, last); }

    size_t size() const __rust("$0.len()") __heap("cpp::vector::len($0)");
    bool empty() const __rust("$0.is_empty()") __heap("cpp::vector::is_empty($0)");
    size_t capacity() const { return size(); }
    void reserve(size_t) {}
    void shrink_to_fit() {}
#define __access(Const) \
    Const Item &operator[](size_t index) Const { return __items[index]; } \
    Const Item &at(size_t index) Const { return __items[index]; } \
    Const Item &front() Const { return __items[0]; } \
    Const Item &back() Const { return __items[size() - 1]; } \
    Const Item *data() Const { return __items; } \
    Const Item *begin() Const { return __items; } \
    Const Item *end() Const { return __items + size(); }
    __access() __access(const)
    const Item *cbegin() const { return begin(); }
    const Item *cend() const { return end(); }
    reverse_iterator rbegin() const { return reverse_iterator{(Item *)end()}; }
    reverse_iterator rend() const { return reverse_iterator{(Item *)begin()}; }

    void push_back(const Item &value) { __push(value); }
    template <class... Parts> void emplace_back(Parts &&...parts) { __push(Item(parts...)); }
    void pop_back() { __destroy(size() - 1, size()); __pop(); }
    void clear() { __destroy(0, size()); __clear(); }
    void resize(size_t count) { __destroy(count, size()); __resize(count, Item()); }
    void resize(size_t count, const Item &value) { __destroy(count, size()); __resize(count, __copy_of(value)); }
    void assign(size_t count, const Item &value) { *this = vector(count, value); }
    template <class Other> void assign(Other *first, Other *last) { *this = vector(first, last); }
    void swap(vector &other) { std::swap(*this, other); }
    Item *insert(const Item *at, const Item &value) { __insert(at - begin(), value); return (Item *)at; }
    void insert(const Item *at, const Item *first, const Item *last) { insert_items(*this, at - begin(), first, last - first); }
    void insert(const Item *at, initializer_list<Item>);
    Item *erase(const Item *at) { __destroy(at - begin(), at - begin() + 1); __remove(at - begin()); return (Item *)at; }
    Item *erase(const Item *first, const Item *last) {
        __destroy(first - begin(), last - begin());
        __remove(first - begin(), last - begin());
        return (Item *)first;
    }
    bool operator==(const vector &other) const { return same_items(*this, other); }
    bool operator!=(const vector &other) const { return !same_items(*this, other); }

    /* For `deque` and `queue`, which are vectors too. */
    void push_front(const Item &value) { __insert(0, value); }
    void pop_front() { __destroy(0, 1); __remove(0); }
};
}

//// deque
#include <vector>
namespace std {
template <class Item> using deque = vector<Item>;
}

//// queue stack
#include <deque>
namespace std {
#define __adapter(name, next, taken) template <class Item> struct name { \
    vector<Item> items; \
    size_t size() const { return items.size(); } \
    bool empty() const { return items.empty(); } \
    void push(const Item &value) { items.push_back(value); } \
    void pop() { items.pop_##taken(); } \
    Item &next() { return items.taken(); } \
    const Item &next() const { return items.taken(); } \
    Item &back() { return items.back(); } };
__adapter(stack, top, back) __adapter(queue, front, front)
}

//// array
#include <vector>
#include <algorithm>
namespace std {
template <class Item, size_t Count> struct array {
    typedef Item value_type, *iterator;
    typedef const Item *const_iterator;
    Item __items[Count];
    constexpr size_t size() const { return Count; }
    constexpr bool empty() const { return false; }
    __access() __access(const)
    void fill(const Item &value) { fill_items(__items, Count, value); }
};
}

//// algorithm numeric
#include <vector>
namespace std {
template <class Item, class Value> __port void fill_items(Item *items, size_t count, Value value) {
    for (size_t i = 0; i < count; i++) items[i] = value;
}
template <class From, class To> __port void copy_items(From *items, size_t count, To *copies) {
    for (size_t i = 0; i < count; i++) copies[i] = items[i];
}
template <class Item> __port void replace_items(Item *items, size_t count, Item old, Item value) {
    for (size_t i = 0; i < count; i++) if (items[i] == old) items[i] = value;
}
template <class Item> __port void reverse_items(Item *items, size_t count) {
    for (size_t i = 0; i < count / 2; i++) swap(items[i], items[count - 1 - i]);
}
template <class Item, class Test> __port size_t find_item(Item *items, size_t count, Test test) {
    for (size_t i = 0; i < count; i++) if (test(items[i])) return i;
    return count;
}
template <class Item, class Test> __port size_t count_items(Item *items, size_t count, Test test) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++) if (test(items[i])) found++;
    return found;
}
template <class Item, class Test> __port size_t remove_items(Item *items, size_t count, Test test) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) if (!test(items[i])) { if (kept < i) items[kept] = items[i]; kept++; }
    return kept;
}
template <class Item, class Action> __port void for_each_item(Item *items, size_t count, Action action) {
    for (size_t i = 0; i < count; i++) action(items[i]);
}
template <class From, class To, class Change> __port void transform_items(From *items, size_t count, To *results, Change change) {
    for (size_t i = 0; i < count; i++) results[i] = change(items[i]);
}
template <class Item, class Sum> __port Sum sum_items(Item *items, size_t count, Sum sum) {
    for (size_t i = 0; i < count; i++) sum = sum + items[i];
    return sum;
}
template <class Item, class Order> __port size_t least_item(Item *items, size_t count, Order precedes) {
    size_t least = 0;
    for (size_t i = 1; i < count; i++) if (precedes(items[i], items[least])) least = i;
    return least;
}
template <class Item, class Order> __port size_t greatest_item(Item *items, size_t count, Order precedes) {
    size_t greatest = 0;
    for (size_t i = 1; i < count; i++) if (precedes(items[greatest], items[i])) greatest = i;
    return greatest;
}
/* A merge sort, which keeps equal items in their order. */
template <class Item, class Order> __port void sort_items(Item *items, size_t count, Order precedes) {
    for (size_t run = 1; run < count; run *= 2) {
        for (size_t start = 0; start + run < count; start += 2 * run) {
            vector<Item> left;
            for (size_t i = 0; i < run; i++) left.push_back(items[start + i]);
            size_t right = start + run, end = (min)(start + 2 * run, count), taken = 0;
            for (size_t to = start; taken < run; to++) {
                if (right < end && precedes(items[right], left[taken])) { items[to] = items[right]; right++; }
                else { items[to] = left[taken]; taken++; }
            }
        }
    }
}
template <class Value> struct equals {
    Value wanted;
    template <class Item> __port bool operator()(const Item &item) const { return item == wanted; }
};
#define __range Item *first, Item *last
#define __items_of first, last - first
#define __at(index) size_t found = index; return first + found
template <class Item, class Value> void fill(__range, Value value) { fill_items(__items_of, value); }
template <class Item, class To> void copy(__range, To *copies) { copy_items(__items_of, copies); }
template <class Item> void replace(__range, Item old, Item value) { replace_items(__items_of, old, value); }
template <class Item> void reverse(__range) { reverse_items(__items_of); }
template <class Item, class Test> Item *find_if(__range, Test test) { __at(find_item(__items_of, test)); }
template <class Item, class Value> Item *find(__range, Value value) { return find_if(first, last, equals<Value>{value}); }
template <class Item, class Test> bool any_of(__range, Test test) { return find_item(__items_of, test) < size_t(last - first); }
template <class Item, class Test> ptrdiff_t count_if(__range, Test test) { return count_items(__items_of, test); }
template <class Item, class Value> ptrdiff_t count(__range, Value value) { return count_items(__items_of, equals<Value>{value}); }
template <class Item, class Test> Item *remove_if(__range, Test test) { __at(remove_items(__items_of, test)); }
template <class Item, class Value> Item *remove(__range, Value value) { return remove_if(first, last, equals<Value>{value}); }
template <class Item, class Action> void for_each(__range, Action action) { for_each_item(__items_of, action); }
template <class Item, class To, class Change> void transform(__range, To *results, Change change) { transform_items(__items_of, results, change); }
template <class Item, class Sum> Sum accumulate(__range, Sum start) { return sum_items(__items_of, start); }
template <class Item, class Order> Item *min_element(__range, Order order) { __at(least_item(__items_of, order)); }
template <class Item, class Order> Item *max_element(__range, Order order) { __at(greatest_item(__items_of, order)); }
template <class Item> Item *min_element(__range) { return min_element(first, last, less<Item>()); }
template <class Item> Item *max_element(__range) { return max_element(first, last, less<Item>()); }
template <class Item, class Order> void sort(__range, Order order) { sort_items(__items_of, order); }
template <class Item, class Order> void stable_sort(__range, Order order) { sort_items(__items_of, order); }
template <class Item> void sort(__range) { sort_items(__items_of, less<Item>()); }
template <class Item> void stable_sort(__range) { sort_items(__items_of, less<Item>()); }
template <class Item> Item clamp(Item value, Item least, Item most) { return (min)((max)(value, least), most); }
template <class Item> void random_shuffle(__range);
}
