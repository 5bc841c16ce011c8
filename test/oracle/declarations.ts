// Declarations for random blocks. Those of one family override, repeat or complete each other.

/** Gives the properties other values than their initial ones, so that a reset shows. */
export const BASE = `[class] { --pair: 3px 5px; --one: 9px; margin: 7px; gap: 7px; inset: 7px; border: 7px dotted tan;
  flex: 7 7 7px; transition: left 7s 7s allow-discrete; text-decoration: overline 7px; outline: 7px dotted tan }\n`;

export const FAMILIES = [
  `margin: 0; margin: 0px 0; margin: 1px 2px 1px; margin: var(--pair); margin-top: 0; margin-top: 0px; margin-right: 0;
   margin-bottom: 1px; margin-left: 0; margin-left: var(--pair); margin-inline: auto; margin-inline-start: 2px;
   margin-inline-end: 0; -webkit-margin-start: 4px; @media (min-width: 0px) { margin-inline-end: 3px }`,
  `gap: 0; gap: 1px 1px; grid-gap: 2px; row-gap: 0; row-gap: 1px; row-gap: var(--one); row-gap: var(--unset);
   column-gap: 0; column-gap: var(--one); column-gap: 1; grid-row-gap: 3px; grid-column-gap: 0; -moz-column-gap: 4px;
   -webkit-column-gap: 1px; & { column-gap: 5px }`,
  `flex: 1; flex: 0; flex: 1 0px; flex: auto; -webkit-flex: 1 0px; -webkit-flex: 1; -ms-flex: 1; -ms-flex: 1 1 auto;
   flex-grow: 1; flex-grow: 0; -webkit-flex-grow: 2; flex-shrink: 1; flex-shrink: 0; flex-basis: 0; flex-basis: AUTO;
   flex-basis: -moz-fit-content; -webkit-box-flex: 3`,
  `border: 0; border: none; border-top: 1px solid; border-top: red; border-color: red; border-color: red red;
   border-width: 0; border-style: none; border-top-width: 1px; border-top-width: 0; border-top-style: Solid;
   border-top-color: red; border-top-color: rgba(0, 0, 255, 0.5); border-block-start-color: blue`,
  `border-radius: 1px 2px; border-radius: 1px 2px 1px 2px; border-radius: 1px; -webkit-border-radius: 1px 2px;
   -webkit-border-radius: 1px 2px 1px; -webkit-border-radius: 1px; -moz-border-radius: 1px 2px;
   border-top-left-radius: 1px; border-top-left-radius: 1px 2px; -webkit-border-top-left-radius: 3px`,
  `transition: 1s; transition: none; -webkit-transition: 1s; -o-transition: 1s; -o-transition: 2s; transition-delay: 1s;
   transition-duration: 1s; transition-property: none; transition-property: Top; transition-timing-function: ease`,
  `display: flex; display: block; display: -webkit-flex; display: -webkit-box; display: -ms-flexbox; display: -ms-grid;
   display: grid; display: flexx; position: -webkit-sticky; position: sticky; position: relative;
   -webkit-box-align: center; align-items: start; -webkit-box-orient: vertical; order: 1; -ms-order: 2`,
  `width: 100%; width: -moz-fit-content; width: fit-content; width: -moz-calc(1px + 1%); width: calc(1px + 1%);
   width: -webkit-calc(0px + 1%); width: calc(1px +2%); width: 1; inline-size: 5px; width: var(--unset)`,
  `overflow: auto; overflow: auto auto; overflow: overlay; overflow-x: auto; overflow-x: clip; overflow-y: auto;
   overflow-y: overlay; overflow-inline: scroll; word-wrap: break-word; overflow-wrap: anywhere; word-break: break-word`,
  `outline: 0; outline: none; outline-width: 0; outline-style: none; outline-style: solid; outline-color: red;
   outline-color: invert; outline-color: var(--unset); text-decoration: none; text-decoration-line: none;
   text-decoration-style: wavy; text-decoration-color: red; -moz-text-decoration-color: blue`,
  `place-items: center; place-content: baseline; align-items: center; align-items: first baseline; justify-items: center;
   justify-items: legacy; align-content: baseline; justify-content: center; -webkit-justify-content: end;
   grid-row: 1; grid-row: a; grid-row-start: 1; grid-row-start: a; grid-row-end: 1; grid-row-end: auto; -ms-grid-row: 2`,
  `columns: 2; column-count: 2; column-width: 5px; column-width: auto; -moz-column-count: 3; list-style: none;
   list-style-type: none; list-style-position: inside; list-style-image: none; page-break-after: always;
   break-after: avoid; -webkit-appearance: none; -moz-appearance: textfield; appearance: auto`,
].map((family) => family.split(/;\s+/));
