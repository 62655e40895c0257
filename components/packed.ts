/**
 * Plain data for a client component, as one string. React sends props a value at a time, and for the
 * thousand values of a list that takes several times as long as JSON does.
 */
export type Packed<Data> = string & { readonly holds?: Data };

export function pack<Data>(data: Data): Packed<Data> {
  return JSON.stringify(data);
}

export function unpack<Data>(packed: Packed<Data>): Data {
  return JSON.parse(packed) as Data;
}
