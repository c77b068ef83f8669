// Writes the sample networks as node-link JSON, from the data in the vega-datasets package.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';

const DATA = new URL('../node_modules/vega-datasets/data/', import.meta.url);
const OUTPUT = new URL('../generated/samples/', import.meta.url);

/** @param {string} name */
const readData = (name) => readFileSync(new URL(name, DATA), 'utf8');

/**
 * @param {string} name
 * @returns {Record<string, string>[]}
 */
const readTable = (name) => Papa.parse(readData(name), { header: true, skipEmptyLines: true }).data;

/**
 * The source writes names without spaces: "Mme.deR", "CountessdeLo", "Woman1".
 * @param {string} name
 */
const spaced = (name) => name.replace(/(?<=[a-z])de(?=[A-Z])/, ' de').replace(/\.(?=\w)|[a-z](?=[A-Z\d])/g, '$& ');

function lesMiserables() {
  /** @type {{ nodes: { name: string, group: number }[], links: { source: number, target: number, value: number }[] }} */
  const { nodes, links } = JSON.parse(readData('miserables.json'));
  return {
    directed: false,
    // The source's `group` is a clustering by an unnamed method, not something that the novel says, so it is left out.
    nodes: nodes.map(({ name }) => ({ id: name, label: spaced(name) })),
    links: links.map(({ source, target, value }) => ({
      source: nodes[source].name,
      target: nodes[target].name,
      weight: value,
    })),
  };
}

function usFlights() {
  /** @type {Map<string, { source: string, target: string, weight: number }>} */
  const routes = new Map();
  // A route is a pair of airports, and its weight the flights in both directions.
  for (const { origin, destination, count } of readTable('flights-airport.csv')) {
    const [source, target] = [origin, destination].sort();
    const weight = (routes.get(source + target)?.weight ?? 0) + Number(count);
    routes.set(source + target, { source, target, weight });
  }
  const served = new Set([...routes.values()].flatMap(({ source, target }) => [source, target]));
  const airports = readTable('airports.csv').filter(({ iata }) => served.has(iata));
  const nodes = airports.map(({ iata, name, city, state, latitude, longitude }) => {
    const place = city === 'NA' ? name : city;
    const shared = airports.some((other) => other.iata !== iata && other.city === place);
    return {
      id: iata,
      label: shared ? `${place} ${iata}` : place,
      airport: name,
      state: state === 'NA' ? null : state,
      latitude: Number(latitude),
      longitude: Number(longitude),
    };
  });
  return { directed: false, nodes, links: [...routes.values()] };
}

function films() {
  /** @type {Record<string, string | number | null>[]} */
  const all = JSON.parse(readData('movies.json'));
  // The best known, which are those that most people have rated.
  const known = all.filter((film) => film.Title && film.Director && Number(film['IMDB Votes']) >= 50_000);
  const nodes = known.map((film, id) => ({
    id,
    label: String(film.Title),
    Director: film.Director,
    Genre: film['Major Genre'],
    Kind: film['Creative Type'],
    Distributor: film.Distributor,
    Source: film.Source,
  }));
  return { directed: false, nodes, links: [] };
}

mkdirSync(OUTPUT, { recursive: true });
writeFileSync(new URL('les-miserables.json', OUTPUT), JSON.stringify(lesMiserables()));
writeFileSync(new URL('us-flights.json', OUTPUT), JSON.stringify(usFlights()));
writeFileSync(new URL('films.json', OUTPUT), JSON.stringify(films()));
