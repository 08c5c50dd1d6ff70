"""Checks whole declarations: signatures, table rows, rules, examples and the host's needs."""

from checker.language.arithmetic import BUILT_IN, at_most
from checker.language.checking.names import Definition, Names, Parameters, constant_type
from checker.language.checking.typecheck import TypeChecker
from checker.language.parsing.declarations import DEMANDS, Declaration, Declared, Example
from checker.language.suggestions import suggested, translated, with_unit
from checker.language.syntax import Suggestion, SyntaxNode, is_unit, unit_suggestion
from checker.language.types import ANY, FLAG, Type, quantity_in, type_of_unit
from checker.language.vocabulary import Need
from checker.model.errors import Problem

STATUSES = ("pass", "fail", "warn", "n/a", "unchecked")
_RESERVED = {*BUILT_IN, "given", "if", "then", "else", "and", "or", "not", "true", "false", "unknown"}
# Units that are also everyday symbols: spacing, time and axial force.
_FREE_UNITS = ("s", "t", "N")


def _written_type(node: SyntaxNode, checker: TypeChecker) -> Type:
    if node.unit in ("flag", "number"):
        return FLAG if node.unit == "flag" else quantity_in("")
    if is_unit(node.unit):
        return quantity_in(node.unit)
    return checker.report(node, "unknown_unit", name=node.unit, hint=unit_suggestion(node.unit))


def _is_reserved(name: str, free: tuple[str, ...]) -> bool:
    return name in _RESERVED or (constant_type(name) is not None and name.rstrip("234") not in free)


def _parameters(definition: Definition, checker: TypeChecker) -> Parameters:
    parameters: Parameters = {}
    for node in definition.parameter_nodes:
        if node.text in parameters:
            checker.report(node, "repeated_name", name=node.text)
        if _is_reserved(node.text, (*_FREE_UNITS, "m")):
            checker.report(node, "reserved_name", name=node.text)
        found = _written_type(node, checker) if node.unit else checker.names.value_type(node.text)
        if found is None:
            hint = suggested(node.text, {*checker.names.facts, *checker.names.definitions}, "fact")
            found = checker.report(node, "untyped_parameter", name=node.text, hint=hint)
        # A let that is 0 or `unknown` says nothing of a dimension, and the parameter would take anything.
        elif found.kind in ("zero", "any") and not checker.problems:
            checker.report(node, "untyped_parameter", name=node.text, hint="")
        parameters[node.text] = found
    return parameters


def check_definition(definition: Definition, names: Names, problems: list[Problem]) -> None:
    """Checks a let or a table, and sets its types. All that it uses must have been checked before."""
    head = definition.declaration.head
    checker = TypeChecker(names, {}, definition.declaration.file, problems)
    if definition.name in names.facts:
        checker.report(head, "shadows_fact", name=definition.name)
    elif _is_reserved(definition.name, _FREE_UNITS):
        checker.report(head, "reserved_name", name=definition.name)
    checker.parameters = definition.parameters = _parameters(definition, checker)
    found = _table(definition, checker) if definition.kind == "table" else checker.type_of(definition.body)
    if shown_in := head.child("shown_in"):
        declared = _written_type(shown_in, checker)
        if not declared.accepts(found):
            hint = with_unit(definition.body, declared.unit, None)
            types = {"wanted": declared.described(), "found": found.described()}
            checker.report(shown_in, "wrong_unit", hint=hint, **types)
        found = declared
    definition.type = found


def _table(table: Definition, checker: TypeChecker) -> Type:
    head = table.declaration.head
    rows = table.declaration.logic
    types = list(table.parameters.values())
    if not rows:
        checker.report(head, "empty_table")
    result = ANY
    last_point: dict[object, float] = {}
    for row in rows:
        *keys, value = row.args
        result = checker.common(value, result, checker.type_of(value), (rows[0].args[-1], value))
        if row.kind == "otherwise":
            continue
        if len(keys) != len(types):
            checker.report(row, "key_count", parameters=list(table.parameters), count=len(keys))
            continue
        for key, wanted in zip(keys, types, strict=True):
            parts = key.args if key.kind in ("members", "up_to") else (key,)
            for part in parts:
                if (word := translated(part.text, "word")) in ("otherwise", "any"):
                    hint = Suggestion(part.text, word)
                    checker.report(part, "unknown_member", name=part.text, hint=hint, members=wanted.members)
                elif part.kind != "any":
                    _check_literal(part, wanted, checker)
        if table.interpolated and keys[-1].kind == "number":
            curve = curve_of(row)
            point = keys[-1].quantity
            if curve in last_point and at_most(point, last_point[curve]):
                checker.report(keys[-1], "points_must_rise")
            last_point[curve] = point
    if table.interpolated and (result.kind in ("flag", "choice") or (rows and not last_point)):
        checker.report(head, "cannot_interpolate")
    return result


def curve_of(row: SyntaxNode) -> object:
    """What the rows that are interpolated together share: all their keys but the last."""
    *leading_keys, _last_key, _value = row.args
    return tuple((key.kind, _matched_by(key)) for key in leading_keys)


def _matched_by(key: SyntaxNode) -> frozenset[float | str]:
    return frozenset(part.quantity if part.kind == "number" else part.text for part in key.walk())


def _check_literal(node: SyntaxNode, wanted: Type, checker: TypeChecker, name: str = "") -> None:
    if node.kind == "number":
        checker.expect(node, wanted, name)
    else:
        checker.expect_member(node, wanted)


def _check_example_value(node: SyntaxNode, wanted: Type, checker: TypeChecker, name: str = "") -> None:
    if node.text != "infinity" or wanted.kind not in ("quantity", "zero"):
        _check_literal(node, wanted, checker, name)


def conditions_of(line: SyntaxNode) -> list[SyntaxNode]:
    """The formulas in one line of a rule."""
    return [arg.args[0] if arg.kind == "when" else arg for arg in line.args if arg.kind != "words"]


def check_rule(declaration: Declaration, names: Names, problems: list[Problem]) -> None:
    """Checks that a rule has a scope and demands something, and that its conditions are flags."""
    checker = TypeChecker(names, {}, declaration.file, problems)
    kinds = {line.kind for line in declaration.logic}
    if "scope" not in kinds:
        checker.report(declaration.head, "no_scope", scopes=list(names.vocabulary.scopes))
    if kinds.isdisjoint((*DEMANDS, "unchecked", "exempt")):
        checker.report(declaration.head, "no_demand")
    for line in declaration.logic:
        if line.kind == "scope" and line.text not in (scopes := names.vocabulary.scopes):
            hint = suggested(line.text, scopes, "scope")
            checker.report(line, "unknown_scope", name=line.text, hint=hint, scopes=list(scopes))
        for condition in conditions_of(line):
            checker.expect(condition, FLAG)


def check_example(example: Example, owner: Declared, names: Names, problems: list[Problem]) -> None:
    """Checks what an example expects and the values that it sets, without running it."""
    parameters = owner.parameters if isinstance(owner, Definition) else {}
    checker = TypeChecker(names, parameters, example.file, problems)
    expected = example.expected
    if not isinstance(owner, Definition):
        if expected.text not in STATUSES:
            hint = suggested(expected.text, STATUSES, "status")
            checker.report(expected, "unknown_member", name=expected.text, hint=hint, members=STATUSES)
    elif expected.text != "unchecked":
        _check_example_value(expected, owner.type, checker)
    seen = set()
    for setting in example.settings:
        name = setting.text
        if name in seen:
            checker.report(setting, "repeated_name", name=name)
        seen.add(name)
        if wanted := parameters.get(name) or names.value_type(name):
            _check_example_value(setting.args[0], wanted, checker, name)
        elif name in names:
            checker.report(setting, "sets_function", name=name)
        else:
            checker.unknown(setting)
    for name, wanted in parameters.items():
        if name not in seen and not stands_for_value(name, wanted, names):
            checker.report(expected, "unset_parameter", name=name)


def stands_for_value(parameter: str, parameter_type: Type, names: Names) -> bool:
    """Whether a fact or a let has this parameter's name and type, so that an example sets both at once."""
    outer = names.value_type(parameter)
    return outer is not None and outer.accepts(parameter_type)


def check_need(need: Need, definition: Definition, names: Names, problems: list[Problem]) -> None:
    """Checks that a value which the host reads has the unit, the parameters and the scope that it expects."""
    declaration = definition.declaration
    wanted = type_of_unit(need.unit)
    if not wanted.accepts(definition.type):
        types = {"wanted": wanted.described(), "found": definition.type.described()}
        problems.append(declaration.problem("need_type", name=need.name, **types))
    passed = [type_of_unit(name) for name in need.parameters]
    taken = definition.parameters.values()
    if len(passed) != len(taken) or not all(map(Type.accepts, taken, passed)):
        described = [parameter.described() for parameter in passed]
        problems.append(declaration.problem("need_parameters", name=need.name, wanted=described))
    scope = names.vocabulary.scope_of(need)
    if hidden := sorted(definition.reads - names.vocabulary.visible[scope]):
        problems.append(declaration.problem("need_scope", name=need.name, scope=scope, facts=hidden))
