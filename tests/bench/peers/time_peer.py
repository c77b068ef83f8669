"""Times one call of networkx or igraph on a graph that is already built, and prints JSON.

Usage: time_peer.py TASK RUNS. Standard input has the number of nodes, then a line "low high weight" for each edge.
"""
import json
import sys
import time
from typing import Any, Callable

Edges = list[tuple[int, int, float]]
Call = Callable[[], object]


def networkx_graph(node_count: int, edges: Edges) -> Any:
    import networkx
    graph = networkx.Graph()
    graph.add_nodes_from(range(node_count))
    graph.add_weighted_edges_from(edges)
    return graph


def networkx_greedy(node_count: int, edges: Edges) -> Call:
    from networkx.algorithms.community import greedy_modularity_communities
    graph = networkx_graph(node_count, edges)
    return lambda: [list(members) for members in greedy_modularity_communities(graph)]


def networkx_pagerank(node_count: int, edges: Edges) -> Call:
    """The walk of an extraction, restarting at the last node, at networkx's own tolerance."""
    import networkx
    graph = networkx_graph(node_count, edges)
    return lambda: len(networkx.pagerank(graph, alpha=0.3, personalization={node_count - 1: 1}))


def igraph_pagerank(node_count: int, edges: Edges) -> Call:
    """The same walk, by igraph's default solver, PRPACK."""
    import igraph
    graph = igraph.Graph(node_count, [(low, high) for low, high, _ in edges])
    weights = [weight for _, _, weight in edges]
    return lambda: len(graph.personalized_pagerank(damping=0.3, reset_vertices=[node_count - 1], weights=weights))


TASKS = {task.__name__: task for task in (networkx_greedy, networkx_pagerank, igraph_pagerank)}


def main() -> None:
    node_count = int(sys.stdin.readline())
    edges = [(int(low), int(high), float(weight)) for low, high, weight in map(str.split, sys.stdin)]
    call = TASKS[sys.argv[1]](node_count, edges)
    costs = []
    result = None
    for _ in range(int(sys.argv[2])):
        cpu, wall = time.process_time(), time.perf_counter()
        result = call()
        costs.append({'cpu': 1000 * (time.process_time() - cpu), 'wall': 1000 * (time.perf_counter() - wall)})
    json.dump({'costs': costs, 'result': result}, sys.stdout)


if __name__ == '__main__':
    main()
