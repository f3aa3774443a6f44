import type { Field, Plan } from "./field.js";

const drawdown = (plan: Plan) => plan.payout?.drawdown;
const annuity = (plan: Plan) => !drawdown(plan);
const pool = (plan: Plan) => plan.payout?.pool;
const buffer = (plan: Plan) => pool(plan)?.buffer;
const insured = (plan: Plan) => annuity(plan) && !pool(plan);
const survivor = (plan: Plan) => insured(plan) && plan.annuity?.survivor;
const drawsAmount = (plan: Plan) => drawdown(plan)?.amount !== undefined;

const sexes = [
  { value: "female", label: "sex.female" },
  { value: "male", label: "sex.male" },
] as const;

export const payout: Field[] = [
  { kind: "percent", pointer: "/payout/lumpSumShare", label: "lumpSumShare" },
  {
    kind: "percent",
    pointer: "/payout/employerShareOfBalance",
    label: "employerShareOfBalance",
    hint: "employerShareOfBalance.hint",
    optional: true,
    when: (plan) => plan.payout?.lumpSumShare,
  },
  {
    kind: "choice",
    pointer: "/payout/drawdown",
    label: "payout",
    read: (plan) => (drawdown(plan) ? "drawdown" : pool(plan) ? "pool" : "annuity"),
    options: [
      {
        value: "annuity",
        label: "payout.annuity",
        edits: { "/payout/drawdown": undefined, "/payout/pool": undefined },
      },
      {
        value: "pool",
        label: "payout.pool",
        edits: {
          "/payout/drawdown": undefined,
          "/payout/pool": {},
          "/annuity/survivor": undefined,
          "/annuity/indexation": undefined,
          "/annuity/guaranteeYears": undefined,
        },
      },
      {
        value: "drawdown",
        label: "payout.drawdown",
        edits: {
          "/payout/drawdown": {},
          "/payout/pool": undefined,
          "/annuity/survivor": undefined,
          "/annuity/pricing": undefined,
          "/annuity/mortalityTrend": undefined,
        },
      },
    ],
  },
  {
    kind: "choice",
    pointer: "/payout/drawdown/basis",
    label: "drawBasis",
    when: drawdown,
    read: (plan) => (drawsAmount(plan) ? "amount" : "rate"),
    options: [
      { value: "rate", label: "drawBasis.rate", edits: { "/payout/drawdown/amount": undefined } },
      {
        value: "amount",
        label: "drawBasis.amount",
        edits: { "/payout/drawdown/rate": undefined, "/payout/drawdown/amount": 6000 },
      },
    ],
  },
  {
    kind: "percent",
    pointer: "/payout/drawdown/rate",
    label: "drawRate",
    when: (plan) => drawdown(plan) && !drawsAmount(plan),
  },
  { kind: "monthly", pointer: "/payout/drawdown/amount", label: "monthlyAmount", when: drawsAmount },
  { kind: "percent", pointer: "/payout/drawdown/equity", label: "drawEquity", when: drawdown },
  {
    kind: "toggle",
    pointer: "/payout/drawdown/followsPrices",
    label: "drawFollowsPrices",
    on: true,
    off: false,
    when: drawdown,
  },
  { kind: "percent", pointer: "/payout/pool/equity", label: "drawEquity", when: pool },
  { kind: "percent", pointer: "/payout/pool/rate", label: "poolRate", hint: "poolRate.hint", when: pool },
  {
    kind: "toggle",
    pointer: "/payout/pool/buffer",
    label: "buffer",
    hint: "buffer.hint",
    on: {},
    off: undefined,
    when: pool,
  },
  ...(["maxCut", "maxRise", "start", "ceiling"] as const).map((name): Field => ({
    kind: "percent",
    pointer: `/payout/pool/buffer/${name}`,
    label: `buffer.${name}`,
    when: buffer,
  })),
  {
    kind: "percent",
    pointer: "/annuity/indexation",
    label: "indexation",
    hint: "indexation.hint",
    when: insured,
  },
  {
    kind: "years",
    pointer: "/annuity/guaranteeYears",
    label: "guarantee",
    hint: "guarantee.hint",
    when: insured,
  },
  {
    kind: "toggle",
    pointer: "/annuity/survivor",
    label: "survivor",
    on: { share: 0.5 },
    off: undefined,
    when: insured,
  },
  { kind: "percent", pointer: "/annuity/survivor/share", label: "survivorShare", when: survivor },
  {
    kind: "years",
    pointer: "/annuity/survivor/ageDifference",
    label: "ageDifference",
    hint: "ageDifference.hint",
    when: survivor,
  },
  {
    kind: "choice",
    pointer: "/annuity/survivor/sex",
    label: "partnerSex",
    options: [{ value: "opposite", label: "sex.opposite" }, ...sexes],
    when: survivor,
  },
];

export const pricing: Field[] = [
  {
    kind: "choice",
    pointer: "/member/sex",
    label: "sex",
    hint: "sex.hint",
    options: [{ value: "unisex", label: "sex.unisex" }, ...sexes],
  },
  {
    kind: "percent",
    pointer: "/annuity/rate",
    label: "annuityRate",
    when: (plan) => annuity(plan) && plan.annuity?.pricing !== "curve",
  },
  { kind: "percent", pointer: "/annuity/loading", label: "loading", when: annuity },
  {
    kind: "choice",
    pointer: "/annuity/paymentsPerYear",
    label: "paymentsPerYear",
    options: [{ value: 1 }, { value: 4 }, { value: 12 }, { value: 14 }],
    when: annuity,
  },
  {
    kind: "choice",
    pointer: "/annuity/timing",
    label: "timing",
    options: [
      { value: "advance", label: "timing.advance" },
      { value: "arrears", label: "timing.arrears" },
    ],
    when: annuity,
  },
];

export const furtherRisks: Field[] = [
  {
    kind: "toggle",
    pointer: "/annuity/pricing",
    label: "curvePricing",
    hint: "curvePricing.hint",
    on: "curve",
    off: "flat",
    when: annuity,
  },
  {
    kind: "toggle",
    pointer: "/annuity/mortalityTrend",
    label: "randomTrend",
    on: "random",
    off: "expected",
    when: annuity,
  },
];
