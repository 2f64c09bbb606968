"""Writes the networkx.* files of this folder. NetworkX 3.6.1."""
import json
import networkx as nx

g = nx.Graph()
for name, weight in [("a", 3), ("b c", 0.1), ("d", 0), ("alone", 2.5e-7)]:
    g.add_node(name, weight=weight)
g.add_weighted_edges_from([("a", "b c", 9), ("b c", "d", -1)])
nx.write_graphml(g, "networkx.graphml")
nx.write_gexf(g, "networkx.gexf")
nx.write_gml(g, "networkx.gml")
with open("networkx.json", "w") as out:
    json.dump(nx.node_link_data(g), out)
# Its Pajek writer keeps only attributes that are strings.
nx.set_node_attributes(g, {v: str(w) for v, w in g.nodes(data="weight")}, "weight")
nx.write_pajek(g, "networkx.net")
