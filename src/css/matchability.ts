// Why a valid selector can never match anything.
import { compoundsOf, originatingCompound, readingsThrough, type Compound } from './compounds.js';
import { isHtmlElement } from './elements.js';
import { perSelector, standsForParent, type Chain, type Link } from './nesting.js';
import { elementBackedPseudoElements, isPseudoClass } from './pseudos.js';

/** The elements that can be in each state. HTML says so in prose only, so the table is kept by hand. */
const ELEMENTS_IN_STATE = new Map(
  Object.entries({
    'any-link link visited': 'a area',
    'autofill optional required': 'input select textarea',
    checked: 'input option',
    default: 'button input option',
    'disabled enabled': 'button fieldset input optgroup option select textarea',
    'in-range out-of-range': 'input',
    'invalid valid user-invalid user-valid': 'button fieldset form input select textarea',
    'placeholder-shown': 'input textarea',
  }).flatMap(([states, elements]) => states.split(' ').map((state) => [state, elements.split(' ')] as const)),
);

const STRUCTURAL = /^(?:root|empty|(?:first|last|only|nth|nth-last)-(?:child|of-type))$/;

/** Their arguments describe the same element as the compound that they stand in. */
const ALTERNATIVES = new Set(['is', 'where', 'matches', 'host']);

const isState = (link: Link): boolean => link.type === 'pseudo' && ELEMENTS_IN_STATE.has(link.name);
const isHost = (link: Link): boolean => link.name === 'host' && isPseudoClass(link);
const hasTwoColons = (link: Link): boolean => link.colons === 2;

/** Why the selector, or one of its alternatives, matches nothing. */
export const whyUnmatchable = (selector: Chain): string | undefined =>
  selector.children.some(mayTakePart) ? judge(selector) : undefined;

/** Every cause involves one of these. */
function mayTakePart(link: Link, at: number, links: readonly Link[]): boolean {
  if (link.type !== 'pseudo' || link.name === 'not') return false;
  return isState(link) || isHost(link) || holdsPseudo(link) || (hasTwoColons(link) && at < links.length - 1);
}

/** The parents of nested selectors are shared, and so are looked at once. */
const holdsPseudo = (link: Link): boolean => !!link.args?.length && hasPseudo(link.args);

const hasPseudo = perSelector((list: readonly Chain[]) =>
  list.some(({ children }) => children.some(({ type }) => type === 'pseudo')),
);

const judge = perSelector((selector: Chain) => misplacement(selector) ?? conflict(selector));

function firstOf<T>(items: readonly T[], why: (item: T) => string | undefined): string | undefined {
  for (const item of items) {
    const reason = why(item);
    if (reason !== undefined) return reason;
  }
  return undefined;
}

/** A pseudo-element or the shadow host stands where it cannot be matched. */
const misplacement = (selector: Chain): string | undefined =>
  firstOf(selector.children, (link) => (link.args?.length ? misplacedArgument(link) : undefined)) ??
  (selector.children.some(isHost) ? misplacedHost(compoundsOf(selector)) : undefined);

const misplacedArgument = perSelector((link: Link): string | undefined => {
  const { name, args = [] } = link;
  const holds = (test: (link: Link) => boolean) => args.some(({ children }) => children.some(test));
  if (name === 'slotted' && holds(isHost)) return 'the shadow host is never slotted';
  if ((name === 'is' || name === 'where') && holds(hasTwoColons))
    return `${standsForParent(link) ? '&' : `:${name}()`} cannot stand for a pseudo-element`;
  return ALTERNATIVES.has(name) ? firstOf(args, misplacement) : undefined;
});

const FEATURES = new Set<Link['type']>(['type', 'class', 'id', 'attribute']);

function misplacedHost(compounds: readonly Compound[]): string | undefined {
  const [first = [], ...rest] = compounds.map(originatingCompound);
  if (rest.some((compound) => compound.some(isHost))) return 'in a shadow tree, nothing comes before :host';
  const feature = first.some(isHost) ? first.find(({ type }) => FEATURES.has(type)) : undefined;
  return feature && `${feature.text} matches the shadow host only inside :host()`;
}

/** One compound asks for things that exclude each other. */
const conflict = (selector: Chain): string | undefined =>
  firstOf(compoundsOf(selector), (compound) => conflictOfStates(compound) ?? conflictOfStructure(compound)) ??
  firstOf(selector.children, ({ name, args }) =>
    args && (ALTERNATIVES.has(name) || name === 'has') ? conflictInList(args) : undefined,
  );

const conflictInList = perSelector((list: readonly Chain[]) => firstOf(list, conflict));

const typesAndStates = readingsThrough(ALTERNATIVES, (link) => link.type === 'type' || isState(link));

const elementsIn = (state: Link): readonly string[] => ELEMENTS_IN_STATE.get(state.name) ?? [];

const conflictOfStates = (compound: Compound): string | undefined =>
  firstOf(typesAndStates(originatingCompound(compound)), (reading) => {
    const [state, ...others] = reading.filter(isState);
    if (!state) return undefined;
    const type = reading.find((link) => link.type === 'type');
    if (type && type.namespace === undefined && isHtmlElement(type.name)) {
      const never = [state, ...others].find((each) => !elementsIn(each).includes(type.name.toLowerCase()));
      if (never) return `<${type.name}> is never ${never.text}`;
    }
    const rival = others.find((other) => !elementsIn(other).some((element) => elementsIn(state).includes(element)));
    return rival && `no element is both ${state.text} and ${rival.text}`;
  });

const positions = readingsThrough(ALTERNATIVES, (link) => link.type === 'pseudo' && STRUCTURAL.test(link.name));

function conflictOfStructure(compound: Compound): string | undefined {
  const at = compound.findLastIndex(hasTwoColons);
  const name = compound[at]?.name;
  if (name === undefined || name === 'slotted' || elementBackedPseudoElements.has(name)) return undefined;
  const [position] = positions(compound.slice(at + 1)).flat();
  return position && `::${name} is not in the document tree, so it is never ${position.text}`;
}
