// The build writes `validate.js` from `tsdoc.schema.json`.
import type { ErrorObject } from 'ajv';
import type { ConfigJson } from '../json/ConfigJson.js';

/** Whether `value` fits the schema. If it does not, `validate.errors` says why. */
export declare const validate: ((value: unknown) => value is ConfigJson) & { errors?: ErrorObject[] | null };
